package dev.interbin.plot.spectrogram;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interbin.analysis.spectrogram.Spectrogram;
import dev.interbin.analysis.spectrogram.SpectrogramReader;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Sounds;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.engine.tracks.PartialTrack;
import dev.interbin.engine.tracks.TrackPoint;
import dev.interbin.plot.Axis;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SpectrogramImageTest {
    private static final Axis HERTZ = Axis.linear(0, 4000);

    private static SpectrogramImage image(SpectrogramImage.Style style) throws IOException {
        Spectrogram powers = new SpectrogramReader(Sounds.of(2, Sounds.tone(1015.625, 1e-9)), ChannelChoice.MIX)
                .read(
                        new SpectrogramReader.Request(
                                Axis.linear(0, 2),
                                HERTZ,
                                100,
                                100,
                                AnalysisSettings.defaults().withFrameLength(512),
                                false,
                                false),
                        Duration.ofMinutes(1));
        return SpectrogramImage.of(powers, HERTZ, 100, 100, style);
    }

    private static int pixel(SpectrogramImage image, int x, int rowFromBelow) {
        return image.raster().pixels()[(99 - rowFromBelow) * 100 + x];
    }

    @Test
    void levelHasTheColourThatTheScaleGivesIt() throws IOException {
        assertThat(pixel(
                        image(new SpectrogramImage.Style(Axis.linear(-240, -90), ColourMap.DARK, List.of(), Set.of())),
                        50,
                        25))
                .isEqualTo(ColourMap.DARK.colour(0.4));
        assertThat(pixel(
                        image(new SpectrogramImage.Style(
                                SpectrogramImage.DEFAULT_LEVELS, ColourMap.DARK, List.of(), Set.of())),
                        50,
                        25))
                .isEqualTo(ColourMap.DARK.colour(0));
    }

    @Test
    void colourMapGetsSteadilyLighter() {
        assertThat(IntStream.range(0, 64)
                        .map(step -> ColourMap.DARK.colour(step / 63.0))
                        .mapToDouble(c -> 0.2126 * Math.pow(c >> 16 & 255, 2.2)
                                + 0.7152 * Math.pow(c >> 8 & 255, 2.2)
                                + 0.0722 * Math.pow(c & 255, 2.2))
                        .toArray())
                .isSorted();
    }

    @Test
    void selectedTrackIsDrawnAlongItsCourse() throws IOException {
        PartialTrack.Collector points = new PartialTrack.Collector();
        points.add(new TrackPoint(1, 0.5, 2000, 1, 0, false));
        points.add(new TrackPoint(1, 1.5, 3000, 1, 0, false));
        List<PartialTrack> tracks = points.tracks();
        SpectrogramImage image = image(new SpectrogramImage.Style(
                SpectrogramImage.DEFAULT_LEVELS, ColourMap.DARK, tracks, Set.copyOf(tracks)));
        assertThat(pixel(image, 50, 62)).isEqualTo(TrackLines.SELECTED);
        assertThat(List.of(pixel(image, 50, 67), pixel(image, 80, 75))).containsOnly(ColourMap.DARK.colour(0));
    }
}
