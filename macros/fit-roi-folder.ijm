// Fits smooth splines to every ROI set (.zip), ROI (.roi) and list of points (.csv) in a folder.
// It writes them as ROI sets again, with one table of the measurements of every curve.
// Argument: the folder. Without one, the macro asks. The results go beside it, to FOLDER-splines.

input = getArgument();
if (input == "")
    input = getDirectory("The folder of ROI sets");
output = replace(input, "[/\\\\]$", "") + "-splines";

// ROIs carry no calibration: add yours, as in pixel_size=0.65 unit=um.
run("Batch Fit Splines...", "input=[" + input + "] output=[" + output + "]"
    + " format=roi method=smooth measurements");
