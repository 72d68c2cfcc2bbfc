// The published way to fit a T-spline, which method=t-spline follows. Put nodes at the data's ends and
// extrema, estimate the tangents there, and interpolate. Add a node where the curve is farthest from the
// data, and repeat until it is within the tolerance. Each slice of the stack is one round.

run("Spline Macro Extensions");
tolerance = 0.5;

// The data: two loops of a pen.
count = 400;
xs = newArray(count);
ys = newArray(count);
for (i = 0; i < count; i++) {
    t = 13 * i / (count - 1);
    xs[i] = 50 + 42 * t + 85 * sin(t) + 16 * sin(2.3 * t);
    ys[i] = 230 + (150 - 6 * t) * cos(t) + 12 * sin(3.1 * t);
}

isNode = newArray(count);
isNode[0] = true;
isNode[count - 1] = true;
for (i = 1; i < count - 1; i++)
    if (turn(xs, i) < 0 || turn(ys, i) < 0)
        isNode[i] = true;

setBatchMode(true);
newImage("Recursive refinement", "8-bit white", 720, 420, 1);
run("Add Slice");
setFont("SansSerif", 16, "antialiased");
number = 0;
do {
    number++;
    if (number > nSlices)
        run("Add Slice");
    setSlice(number);
    nodes = interpolate(xs, ys, isNode);
    error = 0;
    for (i = 0; i < count; i++) {
        Ext.getSplineNearest(number, xs[i], ys[i], u, distance);
        if (distance > error) {
            error = distance;
            farthest = i;
        }
    }
    isNode[farthest] = true;
    showRound(xs, ys, "Round " + number + ": " + nodes + " nodes, error " + d2s(error, 2) + " px");
    if (error > tolerance)
        mark(Array.slice(xs, farthest, farthest + 1), Array.slice(ys, farthest, farthest + 1), "extra large circle", "#e07b1a");
} while (error > tolerance);
setSlice(1);
setBatchMode(false);

// Negative at an extremum.
function turn(values, i) {
    return (values[i] - values[i - 1]) * (values[i + 1] - values[i]);
}

// The tangent at a node is the vector from the point before it to the point after it.
// On noisy data it would reach farther.
function interpolate(xs, ys, isNode) {
    nodeXs = newArray(0);
    nodeYs = newArray(0);
    txs = newArray(0);
    tys = newArray(0);
    for (i = 0; i < xs.length; i++) {
        if (isNode[i]) {
            before = maxOf(i - 1, 0);
            after = minOf(i + 1, xs.length - 1);
            nodeXs = Array.concat(nodeXs, xs[i]);
            nodeYs = Array.concat(nodeYs, ys[i]);
            txs = Array.concat(txs, xs[after] - xs[before]);
            tys = Array.concat(tys, ys[after] - ys[before]);
        }
    }
    Ext.interpolateSpline(nodeXs, nodeYs, txs, tys);
    mark(nodeXs, nodeYs, "medium dot", "#1c3f9e");
    return nodeXs.length;
}

function showRound(xs, ys, caption) {
    setColor("white");
    fillRect(0, 0, getWidth(), getHeight());
    setColor("#c8c8c8");
    setLineWidth(3);
    for (i = 1; i < xs.length; i++)
        drawLine(xs[i - 1], ys[i - 1], xs[i], ys[i]);
    setColor("black");
    drawString(caption, 20, 30);
    print(caption);
}

function mark(xs, ys, style, colour) {
    makeSelection("point " + style, xs, ys);
    Overlay.addSelection(colour);
    Overlay.setPosition(getSliceNumber());
    run("Select None");
}
