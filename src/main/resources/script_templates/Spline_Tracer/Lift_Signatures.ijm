// Saves each signature in a folder of scanned pages or PDFs as an SVG, cleared of print.
// The results go beside the folder, to FOLDER-signatures, where spline-sheet.html shows them on their pages.

input = getArgument();
if (input == "")
    input = getDirectory("The folder of scans");
output = replace(input, "[/\\\\]$", "") + "-signatures";

run("Batch Trace Splines...", "input=[" + input + "] output=[" + output + "]"
    + " region=signatures format=svg page=ink sheet");
