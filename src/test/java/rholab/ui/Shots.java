package rholab.ui;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javafx.scene.Scene;
import javafx.scene.image.WritableImage;
import javax.imageio.ImageIO;
import rholab.files.SafeFiles;

/** With -Dshots=FOLDER, saves pictures of the screens that the tests look at. */
final class Shots {
    static final boolean WANTED = System.getProperty("shots") != null;

    private Shots() {}

    static void save(Scene scene, String name) {
        if (WANTED) {
            WritableImage picture = UiTest.onFx(() -> scene.snapshot(null));
            int width = (int) picture.getWidth();
            BufferedImage image = new BufferedImage(width, (int) picture.getHeight(), BufferedImage.TYPE_INT_RGB);
            IntStream.range(0, width * image.getHeight())
                    .forEach(pixel -> image.setRGB(
                            pixel % width,
                            pixel / width,
                            picture.getPixelReader().getArgb(pixel % width, pixel / width)));
            SafeFiles.write(
                    Path.of(System.getProperty("shots"), name + ".png"), out -> ImageIO.write(image, "png", out));
        }
    }
}
