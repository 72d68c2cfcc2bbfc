package org.splinetracer.internal.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.splinetracer.base.Option;
import org.splinetracer.internal.batch.BatchOptions;
import org.splinetracer.internal.batch.Job;
import org.splinetracer.internal.batch.Jobs;

/** The commands, each with the description and the examples of its help. */
enum Command {
    TRACE(
            "Traces scans: images and scanned PDFs.",
            "signature.png",
            "--mode outline --method smooth --format json --out curves cells.tif",
            "--region boxes.zip --ink '#1a2b8c' --format png,json --sheet --out signatures forms/"),
    FOLLOW(
            "Follows lines or edges of any image through clicks: CSV with curve,x,y, .roi and RoiSet.zip.",
            "--clicks vessels.csv retina.png",
            "--along edge --clicks clicks/ --format json --measurements --out curves photos/"),
    TRACK(
            "Tracks curves through stacks, giving one curve for each frame.",
            "--start worm.json --format json,csv film.tif",
            "--start starts/ --reach 12 --measurements --out tracks films/"),
    FIT(
            "Fits splines to ordered points: CSV, .roi and RoiSet.zip.",
            "--tolerance 0.5 --format json stroke.csv",
            "--method smooth --smoothing 4 --measurements --out shapes RoiSets/"),
    BUILD(
            "Builds splines on control points: CSV, .roi and RoiSet.zip.",
            "--closed polygon.csv",
            "--knots 0,1,3,4 --format json,svg d-points.csv",
            "--from bezier --degree 6 chain.csv"),
    INTERPOLATE(
            "Passes C2 splines through points, along any tangents given: CSV with x,y[,z][,tx,ty[,tz]].",
            "--closed nodes.csv",
            "--strict --format json nodes.csv"),
    CONVERT(
            "Converts curve files: JSON, GeoJSON, SVG, .roi, RoiSet.zip, .kapp and the ink annotations of a PDF.",
            "--format pdf,dxf signature.json",
            "--format png --dpi 600 --filter '*.json' --out pictures curves/"),
    MEASURE(
            "Prints a CSV table with a row for each curve, or each drawing, in curve files.",
            "cells.json",
            "--image images/ --intensity-channels 1,2 --harmonics 10 curves/",
            "--per drawing signatures/",
            "--pixel-size 0.16 --unit um --filter '*.json' curves/ > shapes.csv");

    final String description;
    private final String examples;

    Command(String description, String... examples) {
        this.description = description;
        this.examples = String.join("\n", examples);
    }

    Job job() {
        switch (this) {
            case TRACE:
                return Jobs.TRACE;
            case FOLLOW:
                return Jobs.FOLLOW;
            case TRACK:
                return Jobs.TRACK;
            case FIT:
                return Jobs.FIT;
            case BUILD:
                return Jobs.BUILD;
            case INTERPOLATE:
                return Jobs.INTERPOLATE;
            default:
                return Jobs.CONVERT;
        }
    }

    boolean writesFiles() {
        return this != MEASURE;
    }

    List<Option<?>> options() {
        return writesFiles() ? BatchOptions.ofRun(job()) : BatchOptions.ofRead(job());
    }

    /** The arguments of each example, after the command's own name. */
    List<String> examples() {
        return Arrays.asList(examples.split("\n", 0));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
