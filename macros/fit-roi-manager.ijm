// Fits a smooth spline to every ROI in the ROI Manager, and tabulates the shapes.
// Open an image and fill the ROI Manager first, for instance with Analyze Particles.

// The smooth method is the one to measure with. To compare images, fix its scale: smoothing=3.
run("Fit Splines to ROIs...", "source=manager method=smooth replace");
run("Clear Results");
run("Measure Splines...", "");

// ImageJ's own circularity suffers from the staircase of pixels; the spline's does not.
for (row = 0; row < nResults; row++) {
    perimeter = getResult("Length", row);
    setResult("Circularity", row, 4 * PI * getResult("Area", row) / (perimeter * perimeter));
}
updateResults();
