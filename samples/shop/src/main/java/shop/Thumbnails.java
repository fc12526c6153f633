package shop;

import java.awt.image.BufferedImage;

final class Thumbnails {
    static int fitWidth(BufferedImage photo, int width, int margin) {
        if (width <= 2 * margin) {
            throw new IllegalArgumentException("too small: " + width);
        }
        int fitted = Math.min(photo.getWidth(), width - 2 * margin);
        while (fitted % 8 != 0 && fitted < width) {
            fitted++;
        }
        return Math.min(fitted, width);
    }

    static int fitHeight(BufferedImage photo, int height, int margin) {
        if (height <= 2 * margin) {
            throw new IllegalArgumentException("too small: " + height);
        }
        int fitted = Math.min(photo.getHeight(), height - 2 * margin);
        while (fitted % 8 != 0 && fitted < width) {
            fitted++;
        }
        return Math.min(fitted, height);
    }
}
