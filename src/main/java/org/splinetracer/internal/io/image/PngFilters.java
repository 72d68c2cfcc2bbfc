package org.splinetracer.internal.io.image;

/** Undoes PNG's row filters. Each row has {@code step} zeros before it, which stand for the pixel left of the first. */
final class PngFilters {
    private static final int NONE = 0;
    private static final int SUB = 1;
    private static final int UP = 2;
    private static final int AVERAGE = 3;
    private static final int PAETH = 4;

    private PngFilters() {}

    static void undo(int filter, byte[] row, byte[] above, int step) {
        switch (filter) {
            case NONE:
                break;
            case SUB:
                sub(row, step);
                break;
            case UP:
                up(row, above);
                break;
            case AVERAGE:
                average(row, above, step);
                break;
            case PAETH:
                for (int lane = 0; lane < step; lane++) {
                    paeth(row, above, lane + step, step);
                }
                break;
            default:
                throw PngChunks.damaged();
        }
    }

    private static void sub(byte[] row, int step) {
        for (int i = step; i < row.length; i++) {
            row[i] += row[i - step];
        }
    }

    private static void up(byte[] row, byte[] above) {
        for (int i = 0; i < row.length; i++) {
            row[i] += above[i];
        }
    }

    private static void average(byte[] row, byte[] above, int step) {
        for (int i = step; i < row.length; i++) {
            row[i] += (byte) (((row[i - step] & 0xff) + (above[i] & 0xff)) >> 1);
        }
    }

    /** One byte of each pixel. It chooses by bit masks, since on a noisy scan the processor would mispredict the branches. */
    private static void paeth(byte[] row, byte[] above, int first, int step) {
        int left = 0;
        int corner = 0;
        for (int i = first; i < row.length; i += step) {
            int up = above[i] & 0xff;
            int toLeft = magnitude(up - corner);
            int toUp = magnitude(left - corner);
            int toCorner = magnitude(left + up - 2 * corner);
            int upWins = (toUp - toLeft) >> 31;
            int nearest = left ^ ((left ^ up) & upWins);
            int cornerWins = (toCorner - (toLeft ^ ((toLeft ^ toUp) & upWins))) >> 31;
            left = (row[i] + (nearest ^ ((nearest ^ corner) & cornerWins))) & 0xff;
            row[i] = (byte) left;
            corner = up;
        }
    }

    private static int magnitude(int value) {
        int sign = value >> 31;
        return (value ^ sign) - sign;
    }
}
