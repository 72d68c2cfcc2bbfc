// Flattens a curved page between two splines, one under its first line and one under its last.

// A ruled page, which sags by up to 40 pixels at the bottom. Put open("page.jpg") in its place.
newImage("page", "8-bit white", 480, 360, 1);
setColor("black");
setFont("Serif", 22, "antialiased");
for (y = 60; y <= 280; y += 44) {
    drawString("Sphinx of black quartz, judge my vow.", 44, y - 2);
    fillRect(40, y - 1, 400, 2);
}
run("Macro...", "code=[v = getPixel(x, maxOf(0, y - y / 8 * sin(PI * x / 480)))]");

// Two curves through clicked points. A user draws them with the Spline Tool.
makeLine(40, 62, 140, 66, 240, 68, 340, 66, 440, 62);
run("Build Spline...", "from=through-points");
makeLine(40, 289, 140, 310, 240, 320, 340, 310, 440, 289);
run("Build Spline...", "from=through-points");
run("Select None");

// The margin takes in the first line's letters, which stand above its curve.
run("Unwarp with Spline Patch...", "margin=30");
print("Flattened to " + getWidth() + " x " + getHeight() + " pixels.");
