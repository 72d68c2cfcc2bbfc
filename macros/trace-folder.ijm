// Traces every scan in a folder and its subfolders, on all cores, to JSON and SVG.
// Run it again after a stop, and it does only what is missing.
// Argument: the folder. Without one, the macro asks. The results go beside it, to FOLDER-splines.

input = getArgument();
if (input == "")
    input = getDirectory("The folder of scans");
output = replace(input, "[/\\\\]$", "") + "-splines";

// "sheet" adds a page with each result over its scan, to check them at a glance.
run("Batch Trace Splines...", "input=[" + input + "] output=[" + output + "]"
    + " format=json,svg mode=centerline skip_existing sheet");
