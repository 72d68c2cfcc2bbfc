// Traces the image in front, or the sample if none is open, and measures its curves.
// Plugins > Macros > Record... shows the keys of every command.

if (nImages == 0)
    run("Open Spline Sample");

// The method "smooth" is the one to measure curvature with.
run("Trace Splines...", "method=smooth replace");
first = nResults;
run("Measure Splines...", "curves=all");

length = 0;
for (row = first; row < nResults; row++)
    length += getResult("Length", row);
getPixelSize(unit, pixelWidth, pixelHeight);
print((nResults - first) + " curves, " + d2s(length, 1) + " " + unit + " in all");
