// A point of a curve is a weighted mean of control points, and the basis functions are the weights.
// Bernstein's all reach from end to end, so each point of a Bezier curve moves all of it.
// A B-spline's reach over four spans, and a knot that stands three times lets the curve turn a corner.

run("Spline Macro Extensions");
plotBasis("Bernstein basis of degree 3", 3, newArray(0, 0, 0, 0, 1, 1, 1, 1));
plotBasis("Cubic B-spline basis", 3, newArray(0, 0, 0, 0, 1, 2, 3, 4, 5, 6, 6, 6, 6));
plotBasis("Cubic B-spline basis with a triple knot", 3, newArray(0, 0, 0, 0, 1, 2, 3, 3, 3, 4, 5, 6, 6, 6, 6));

function plotBasis(title, degree, knots) {
    colours = newArray("#1c3f9e", "#e07b1a", "#1f9a8c", "#b5121b");
    samples = 241;
    end = knots[knots.length - 1];
    us = newArray(samples);
    sums = newArray(samples);
    Plot.create(title, "u", "Weight");
    Plot.setLimits(0, end, 0, 1.05);
    Plot.setLineWidth(2);
    for (k = 0; k < knots.length - degree - 1; k++) {
        weights = newArray(samples);
        for (i = 0; i < samples; i++) {
            us[i] = end * i / (samples - 1);
            Ext.getBasisValue(degree, knots, k, us[i], weights[i]);
            sums[i] += weights[i];
        }
        Plot.setColor(colours[k % colours.length]);
        Plot.add("line", us, weights);
    }
    Plot.setColor("gray");
    Plot.add("line", us, sums);
    Plot.show();
    Array.getStatistics(sums, least, most);
    print(title + ": " + k + " functions, whose sum runs from " + d2s(least, 9) + " to " + d2s(most, 9));
}
