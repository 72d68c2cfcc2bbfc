// Measures a nucleus in a stack by the ellipsoid that fits its surface.

// A tilted nucleus with semi-axes of 8, 6 and 4 microns. Put open("nucleus.tif") in its place.
newImage("nucleus", "8-bit black", 80, 64, 20);
setVoxelSize(0.25, 0.25, 0.6, "micron");
along = "a = 0.8 * (0.25 * x - 10) + 0.6 * (0.6 * z - 5.7);";
across = "b = 0.25 * y - 8; c = 0.8 * (0.6 * z - 5.7) - 0.6 * (0.25 * x - 10);";
run("Macro...", "code=[" + along + across + "v = 20 + 200 / (1 + pow(a * a / 64 + b * b / 36 + c * c / 16, 8))] stack");

setSlice(10);
setThreshold(120, 255);
run("Fit Quadric...", "kind=ellipsoid");
resetThreshold();

row = nResults - 1;
for (axis = 1; axis <= 3; axis++) print("Semi-axis " + axis + ": " + d2s(getResult("Semi-axis " + axis, row), 1));
print("Volume: " + d2s(getResult("Volume", row), 0));
