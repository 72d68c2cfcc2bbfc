// Draws a bed of capillaries as a microscope would show it, for docs/tutorial-network.md.
// It has 67 junctions and 21 loops. Three vessels end blind, and 24 leave the image.

zoom = 3; // The vessels are drawn large and then reduced, which smooths their edges.
newImage("vessels", "32-bit black", 560 * zoom, 400 * zoom, 1);
for (row = -1; row <= 5; row++) {
    for (column = 0; column <= 15; column++) {
        if (row >= 0 && row < 5 && column < 15)
            addVessel(column, row, column + 1, row, 3 + 4 * (row == 2), 1);
        blind = (column == 4 && row == 0) || (column == 9 && row == 1) || (column == 11 && row == 3);
        if (row < 5 && column > 0 && column < 15 && (column + row + 2) % 2 == 0)
            addVessel(column, row, column, row + 1, 3 + column % 3 / 2, 1 - 0.5 * blind);
    }
}
run("Size...", "width=560 height=400 average interpolation=Bilinear");
run("Gaussian Blur...", "sigma=1");
random("seed", 1);
for (y = 0; y < getHeight(); y++) {
    for (x = 0; x < getWidth(); x++) {
        light = 150 + 45 * sin(x / 110) * cos(y / 140);
        setPixel(x, y, light * (1 - 0.35 * getPixel(x, y)) + 6 * random("gaussian"));
    }
}
setMinAndMax(0, 255);
run("8-bit");
setVoxelSize(1.5, 1.5, 1, "um");

// The junctions lie on a honeycomb that is bent out of shape.
function placeX(column, row) {
    return 40 * column - 20 + 8 * sin(2.3 * column + 4.1 * row);
}

function placeY(column, row) {
    return 80 * row + 53 - 26 * ((column + row + 2) % 2) + 8 * sin(1.1 * column * column + 2.9 * row);
}

// A winding vessel from one junction towards another, which it reaches if the share of the way is 1.
function addVessel(fromColumn, fromRow, toColumn, toRow, width, share) {
    startX = placeX(fromColumn, fromRow);
    startY = placeY(fromColumn, fromRow);
    dx = placeX(toColumn, toRow) - startX;
    dy = placeY(toColumn, toRow) - startY;
    swing = 0.11 * sin(5.7 * fromColumn + 1.9 * toRow);
    setColor(1);
    for (t = 0; t <= share; t += 0.01) {
        aside = swing * sin(PI * t);
        x = startX + t * dx - aside * dy;
        y = startY + t * dy + aside * dx;
        fillOval(round(zoom * (x - width / 2)), round(zoom * (y - width / 2)), round(zoom * width), round(zoom * width));
    }
}
