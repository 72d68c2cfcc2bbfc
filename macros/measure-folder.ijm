// Outlines and measures the objects in each image of a folder. It has a loop of its own,
// so that you can put steps in between, and a bad file is logged and passed over.
// Argument: the folder. Without one, the macro asks.

folder = getArgument();
if (folder == "")
    folder = getDirectory("The folder of images");

setBatchMode(true);
run("Clear Results");
names = getFileList(folder);
for (i = 0; i < names.length; i++) {
    run("Open Scan...", "open=[" + folder + File.separator + names[i] + "] page=1 on_error=continue");
    if (failed(names[i]))
        continue;
    run("Trace Splines...", "mode=outline method=smooth on_error=continue");
    if (!failed(names[i])) {
        run("Measure Splines...", "on_error=continue");
        failed(names[i]);
    }
    close();
}
setBatchMode(false);

// Whether the last command failed. If so, it logs why.
function failed(name) {
    message = getInfo("spline.error");
    if (message == "")
        return false;
    print("Skipped " + name + ". " + message);
    return true;
}
