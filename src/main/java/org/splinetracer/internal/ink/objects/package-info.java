/**
 * Finds compact objects such as nuclei, and parts those that touch. docs/objects.md describes the steps. Lengths are in
 * units of the objects' typical radius unless they say otherwise. Constants that are not derived were found by trial on
 * 30 images of nuclei from the 2018 Data Science Bowl, and on rescaled, noisy and unevenly lit copies of them.
 */
package org.splinetracer.internal.ink.objects;
