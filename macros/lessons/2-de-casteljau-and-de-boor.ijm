// Both algorithms cut the edges of a polygon, again and again, until one point is left: the curve's.
// De Casteljau's cuts every edge in the same ratio. De Boor's takes the four control points of one span,
// and its ratios come from the knots. Scroll through the stack to move along the curves.

run("Spline Macro Extensions");
var worst = 0;
slices = 41;
setBatchMode(true);
newImage("De Casteljau and de Boor", "8-bit white", 900, 400, slices);
setFont("SansSerif", 16, "antialiased");
for (slice = 1; slice <= slices; slice++) {
    setSlice(slice);
    share = (slice - 1) / (slices - 1);
    showSteps("De Casteljau", newArray(30, 80, 290, 380), newArray(360, 90, 60, 340), share);
    showSteps("De Boor", newArray(440, 460, 600, 640, 760, 870, 860), newArray(360, 110, 70, 340, 360, 240, 70), share);
}
setSlice(17);
setBatchMode(false);
print("The last step lies on the curve, within " + d2s(worst, 9) + " px");

// Four d-points make a single span, which is a Bezier curve.
function showSteps(title, xs, ys, share) {
    colours = newArray("#606060", "#1c3f9e", "#1f9a8c", "#e07b1a");
    Ext.buildSpline(xs, ys);
    Ext.getSplineCount(curve);
    Ext.getSplineRange(curve, start, end);
    u = start + share * (end - start);
    drawPolygon(xs, ys, "#c8c8c8");
    for (step = 0; step <= 3; step++) {
        stepXs = Array.trim(newArray(4), 4 - step);
        stepYs = Array.copy(stepXs);
        for (k = 0; k < 4 - step; k++)
            Ext.getDeBoorPoint(curve, u, step, k, stepXs[k], stepYs[k]);
        drawPolygon(stepXs, stepYs, colours[step]);
    }
    Ext.getSplineNearest(curve, stepXs[0], stepYs[0], nearest, distance);
    worst = maxOf(worst, distance);
    setColor("black");
    drawString(title + " at u = " + d2s(u, 3), xs[0], 30);
}

function drawPolygon(xs, ys, colour) {
    if (xs.length > 1) {
        makeSelection("polyline", xs, ys);
        keepSelection(colour);
    }
    makeSelection("point large dot", xs, ys);
    keepSelection(colour);
}

function keepSelection(colour) {
    Overlay.addSelection(colour);
    Overlay.setPosition(getSliceNumber());
    run("Select None");
}
