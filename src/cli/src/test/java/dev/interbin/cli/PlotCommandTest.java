package dev.interbin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.w3c.dom.Document;

class PlotCommandTest extends CommandFixture {
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void fileNameStaysTextInAnSvg() throws Exception {
        Files.move(folder.resolve("tone.wav"), folder.resolve("<script>&\u0001.wav"));
        assertThat(run("plot @<script>&\u0001.wav -o @a.svg")).isZero();
        Document svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("a.svg").toFile());
        assertThat(svg.getElementsByTagName("script").getLength()).isZero();
        assertThat(svg.getDocumentElement().getTextContent()).contains("<script>&?.wav", "440.2", "A4 +1¢");
    }

    @Test
    void spectrogramIsBrightestAtTheTone() throws IOException {
        assertThat(
                        run(
                                "plot @tone.wav --spectrogram --linear --min-hz 0 --max-hz 880.5 --size 600x400 --theme dark -o @a.png"))
                .isZero();
        BufferedImage image = ImageIO.read(folder.resolve("a.png").toFile());
        int brightest = IntStream.range(120, 360)
                .boxed()
                .max(Comparator.comparingInt(y -> image.getRGB(200, y) >> 8 & 255))
                .orElseThrow();
        assertThat(image.getWidth()).isEqualTo(600);
        assertThat(brightest).isCloseTo((114 + 378) / 2, within(2));
    }
}
