// Goes through the empty and doubtful results of a batch, and traces each again with other options.
// What then has curves is saved as mended, so later runs keep it. The rest is left for a review by hand.

folder = getArgument();
if (folder == "") folder = getDir("The output folder of a batch");

run("Spline Macro Extensions");
others = nImages;
run("Review Spline Batch...", "output=[" + folder + "] results=flagged");

// Each step closes the scan in front and opens the next, until none is left.
while (nImages > others) {
    // Put the options that suit your failures here.
    run("Trace Splines...", "mode=outline replace");
    Ext.getSplineCount(count);
    if (count > 0) {
        run("Review Spline Batch...", "action=save");
    } else {
        run("Review Spline Batch...", "action=skip");
    }
}
