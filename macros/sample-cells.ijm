// Draws five cells as a microscope would show them, for docs/tutorial-contours.md.
// The first is a disc with a radius of 12 um, and the border cuts another.

newImage("cells", "32-bit black", 480, 320, 1);
setVoxelSize(0.25, 0.25, 1, "um");
addCell(85, 80, 48, 0, 0);
addCell(240, 100, 58, 2, 0.28);
addCell(120, 228, 60, 3, 0.22);
addCell(305, 235, 55, 5, 0.16);
addCell(455, 105, 62, 4, 0.10);
random("seed", 1);
for (y = 0; y < getHeight(); y++)
    for (x = 0; x < getWidth(); x++)
        setPixel(x, y, 30 + getPixel(x, y) + 4 * random("gaussian"));
setMinAndMax(0, 255);
run("8-bit");

// A bright shape with a soft edge, whose radius swings by a share of itself round its lobes.
function addCell(centreX, centreY, radius, lobes, swing) {
    reach = round(radius * (1 + swing) + 6);
    for (y = centreY - reach; y <= centreY + reach; y++) {
        for (x = centreX - reach; x <= minOf(centreX + reach, getWidth() - 1); x++) {
            dx = x + 0.5 - centreX;
            dy = y + 0.5 - centreY;
            depth = radius * (1 + swing * cos(lobes * atan2(dy, dx) + 1)) - sqrt(dx * dx + dy * dy);
            setPixel(x, y, getPixel(x, y) + 150 / (1 + exp(-1.5 * depth)));
        }
    }
}
