// Tracks two filaments through a film, and measures them in every frame.

// Twenty noisy frames of two filaments that drift, wave and cross. Put open("film.tif") in their place.
frames = 20;
newImage("filaments", "16-bit black", 260, 200, 1, 1, frames);
setVoxelSize(0.1, 0.1, 1, "micron");
Stack.setFrameInterval(2);
setColor(900);
for (t = 0; t < frames; t++) {
    setSlice(t + 1);
    for (x = 40; x <= 170 + 2 * t; x++) fillOval(x - 1, 45 + 3 * t + 9 * sin(x / 22 - t / 5), 3, 3);
    for (y = 30; y <= 170; y++) fillOval(200 - 4 * t - y / 5 + 7 * sin(y / 26 + t / 4), y - 1, 3, 3);
}
run("Gaussian Blur...", "sigma=1.3 stack");
run("Add...", "value=300 stack");
run("Add Specified Noise...", "standard=50 stack");
setSlice(1);
setMinAndMax(150, 1100);

// A rough curve along a part of each, in the first frame. A user draws them with the Spline Tool.
makeLine(60, 50, 100, 38, 130, 44);
run("Build Spline...", "from=through-points");
makeLine(195, 60, 178, 100, 168, 140);
run("Build Spline...", "from=through-points");
run("Select None");

run("Track Spline...", "reach=8");

// Results has a row for each frame of each track, and each track has its kymograph.
first = nResults - 2 * frames;
print(getResultString("Name", first) + " grew by " + d2s(getResult("Length", first + frames - 1) - getResult("Length", first), 1) + " microns.");
