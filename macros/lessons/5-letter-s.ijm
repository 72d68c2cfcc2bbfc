// One letter S from 13 control points, four ways: as free Bezier chains of degree 2, 3 and 6, and as a C2 spline.
// Each free segment passes through evenly spaced points of the letter, and knows nothing of its neighbours.
// So the chains have kinks at their joints, the dots, and a higher degree does not mend that. The spline
// has none. The fitter places its knots as well as its points, and so it comes closer too.

run("Spline Macro Extensions");
var budget = 13;
setBatchMode(true);
newImage("Letter S", "8-bit white", 1040, 470, 1);
setFont("SansSerif", 15, "antialiased");

degrees = newArray(2, 3, 6);
for (column = 0; column < 4; column++) {
    xs = newArray(241);
    ys = newArray(241);
    drawLetter(260 * column + 130, 200, xs, ys);
    if (column < degrees.length) {
        title = "Chain of degree " + degrees[column];
        controlXs = chain(xs, degrees[column]);
        controlYs = chain(ys, degrees[column]);
        Ext.buildSpline(controlXs, controlYs, "from=bezier degree=" + degrees[column]);
    } else {
        title = "C2 spline";
        Ext.fitSpline(xs, ys, "method=fewest corners=none max_points=" + budget);
    }
    describe(column + 1, title, xs, ys);
}
setBatchMode(false);

// The letter is given by its curvature, which peaks as the spine turns into each bowl, and again at the tips.
function drawLetter(centreX, centreY, xs, ys) {
    middle = (xs.length - 1) / 2;
    x = 0;
    y = 0;
    direction = 0.42;
    for (i = 0; i <= middle; i++) {
        xs[middle + i] = centreX + x;
        ys[middle + i] = centreY + y;
        xs[middle - i] = centreX - 0.88 * x;
        ys[middle - i] = centreY - 0.88 * y;
        s = i / middle;
        direction += 0.058 * exp(-pow((s - 0.33) / 0.19, 2)) + 0.036 * s * s;
        x += 3.1 * cos(direction);
        y += 3.1 * sin(direction);
    }
    setColor("#d8d8d8");
    setLineWidth(9);
    for (i = 1; i < xs.length; i++)
        drawLine(xs[i - 1], ys[i - 1], xs[i], ys[i]);
}

// One coordinate of a chain's control points. Each is moved by what its segment still misses at its own parameter.
function chain(values, degree) {
    targets = newArray(budget);
    for (k = 0; k < budget; k++)
        targets[k] = values[k * (values.length - 1) / (budget - 1)];
    controls = Array.copy(targets);
    for (pass = 0; pass < 200; pass++)
        for (k = 0; k < budget; k++)
            if (k % degree != 0)
                controls[k] += targets[k] - deCasteljau(controls, k - k % degree, degree, (k % degree) / degree);
    return controls;
}

function deCasteljau(controls, first, degree, t) {
    row = Array.slice(controls, first, first + degree + 1);
    for (size = degree; size > 0; size--)
        for (i = 0; i < size; i++)
            row[i] += t * (row[i + 1] - row[i]);
    return row[0];
}

function describe(curve, title, xs, ys) {
    error = 0;
    for (i = 0; i < xs.length; i++) {
        Ext.getSplineNearest(curve, xs[i], ys[i], u, distance);
        error = maxOf(error, distance);
    }
    Ext.getSplineDegree(curve, degree);
    Ext.getSplinePointCount(curve, count);
    for (k = degree + 1; k < count; k++) {
        Ext.getSplineKnot(curve, k, joint);
        Ext.getSplineContinuity(curve, joint, continuity);
        Ext.getSplinePosition(curve, joint, x, y);
        makePoint(x, y, "medium dot");
        Overlay.addSelection("#1c3f9e");
    }
    run("Select None");
    figures = "error " + d2s(error, 2) + " px, joints " + continuity;
    setColor("black");
    drawString(title + ", " + count + " points\n" + figures, 260 * curve - 240, 430);
    print(title + ", " + count + " points: " + figures);
}
