// Raising the degree gives a curve one more control point and leaves its shape alone.
// Each time the polygon's corners are cut, so it closes in on the curve: slowly, as 1 / degree.
// Scroll through the stack to raise the degree.

run("Spline Macro Extensions");
slices = 28;
setBatchMode(true);
newImage("Degree elevation", "8-bit white", 600, 440, slices);
setFont("SansSerif", 16, "antialiased");
setColor("black");
xs = newArray(40, 170, 400, 560);
ys = newArray(330, 60, 420, 110);
for (slice = 1; slice <= slices; slice++) {
    setSlice(slice);
    Ext.buildSpline(xs, ys, "from=bezier degree=" + (xs.length - 1));
    if (slice > 1)
        Ext.raiseSplineDegree(slice);
    Ext.getSplinePointCount(slice, count);
    xs = newArray(count);
    ys = newArray(count);
    farthest = 0;
    for (k = 0; k < count; k++) {
        Ext.getSplinePoint(slice, k, xs[k], ys[k]);
        Ext.getSplineNearest(slice, xs[k], ys[k], u, distance);
        farthest = maxOf(farthest, distance);
    }
    draw("polyline", xs, ys);
    draw("point medium dot", xs, ys);
    Ext.getSplineLength(slice, length);
    caption = "Degree " + (count - 1) + ": length " + d2s(length, 4) + ", polygon within " + d2s(farthest, 1) + " px";
    drawString(caption, 20, 30);
    print(caption);
}
setSlice(1);
setBatchMode(false);

function draw(kind, xs, ys) {
    makeSelection(kind, xs, ys);
    Overlay.addSelection("#1c3f9e");
    Overlay.setPosition(getSliceNumber());
    run("Select None");
}
