#@ SplineService splines
#@ CommandService commands
#@ File (label = "Scan") scan
#@ File (label = "Save the curves as", style = "save") output
#@ output ij.measure.ResultsTable table

// For Fiji: traces a scan, saves its curves, and measures them. It needs no display.

import org.splinetracer.scijava.MeasureSplines

// The service takes the options of a macro...
image = splines.open(scan)
drawing = splines.trace(image, "mode=centerline method=smooth")
splines.write(drawing, output, "")

// ...and each of its results can go on to a command.
table = commands.run(MeasureSplines, false, "drawing", drawing).get().getOutput("table")

// A drawing holds the splines themselves, in pixels.
drawing.curves().eachWithIndex { curve, i ->
    spline = curve.spline()
    println "Stroke ${i + 1} has ${spline.dPoints().size()} control points and starts at ${spline.pointAt(spline.start())}"
}
