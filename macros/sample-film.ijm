// Draws the film of the tutorial on tracking: two noisy filaments that drift, wave and cross for 20 frames.
// One of them grows, and is swept aside between frames 12 and 13.
frames = 20;
newImage("filaments", "16-bit black", 260, 200, 1, 1, frames);
setVoxelSize(0.1, 0.1, 1, "micron");
Stack.setFrameInterval(2);
setColor(900);
for (t = 0; t < frames; t++) {
    setSlice(t + 1);
    depth = 45 + 3 * t + 25 * (t >= 12);
    for (x = 40; x <= 170 + 2 * t; x++) fillOval(x - 1, depth + 9 * sin(x / 22 - t / 5), 3, 3);
    for (y = 20; y <= 180; y++) fillOval(200 - 4 * t - y / 5 + 7 * sin(y / 26 + t / 4), y - 1, 3, 3);
}
run("Gaussian Blur...", "sigma=1.3 stack");
run("Add...", "value=300 stack");
run("Add Specified Noise...", "standard=50 stack");
setSlice(1);
setMinAndMax(150, 1100);
