package dev.interbin.desktop.place;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interbin.analysis.Span;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.formats.TimeMarker;
import dev.interbin.plot.Axis;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlaceFileTest {
    private static final TimeMarker VERSE = new TimeMarker("verse = 1 ü", new Span(1, 2.5));
    private static final TimeMarker CLICK = new TimeMarker("", Span.at(3));

    @TempDir
    Path folder;

    private final List<String> notices = new ArrayList<>();
    private Path sound;

    @BeforeEach
    void writeSound() throws IOException {
        sound = Files.writeString(folder.resolve("a.wav"), "samples");
    }

    private PlaceFile fileOf(Path path) throws IOException {
        return new PlaceFile(folder.resolve("places"), path, 1);
    }

    private Optional<Place> load(Path path) throws IOException {
        return fileOf(path).load(notices::add);
    }

    private static Place place(TimeMarker... markers) {
        return new Place(
                "Tuner",
                new ChannelChoice(2),
                1.25,
                Optional.of(new Span(1, 2)),
                Optional.of(Axis.linear(0.5, 3)),
                Optional.empty(),
                Optional.of(Axis.linear(400, 500)),
                Optional.of(Axis.linear(-90, 0)),
                List.of(markers));
    }

    private List<Path> stored() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("places"))) {
            return files.filter(each -> !each.endsWith(".lock")).toList();
        }
    }

    private Path store(String text) throws IOException {
        fileOf(sound).save(place());
        return Files.writeString(stored().get(0), text);
    }

    /** The first format, which every later version has to read whole. */
    @Test
    void readsFormatOne() throws IOException {
        store("""
    axis.spectrogram-hz=auto
    axis.spectrum-dbfs=-90.0 0.0
    axis.spectrum-hz=400.0 500.0
    axis.time=0.5 3.0
    channel=2
    cursor=1.25
    format=1
    marker.1=1.0 2.5 verse \\= 1 ü
    marker.2=3.0 3.0
    range=1.0 2.0
    view=Tuner
    """);
        assertThat(load(sound)).contains(place(VERSE, CLICK));
        assertThat(notices).isEmpty();
    }

    @Test
    void followsASoundThatIsMovedOrChanged() throws IOException {
        fileOf(sound).save(place(VERSE, CLICK));
        assertThat(load(Files.move(sound, folder.resolve("b.wav")))).contains(place(VERSE, CLICK));
        assertThat(load(Files.writeString(folder.resolve("c.wav"), "SAMPLES"))).isEmpty();
        assertThat(notices).isEmpty();
        assertThat(load(Files.writeString(sound, "other samples"))).contains(place(VERSE, CLICK));
        assertThat(notices).singleElement().asString().contains("has changed");
    }

    @Test
    void twoWindowsKeepEachOthersMarkers() throws IOException {
        fileOf(sound).save(place(VERSE));
        PlaceFile first = fileOf(sound);
        PlaceFile second = fileOf(sound);
        first.load(notices::add);
        second.load(notices::add);
        first.save(place(CLICK));
        second.save(place(VERSE));
        assertThat(load(sound)).contains(place(CLICK));
    }

    @Test
    void damageCostsOnlyTheDamagedEntries() throws IOException {
        String text = "format=1\ncursor=NaN\nrange=2 1\nchannel=-3\nmarker.1=3 3\nmarker.2=5 4 backwards\nmarker.3=x\n";
        store(text);
        assertThat(load(sound).orElseThrow())
                .matches(place -> place.markers().equals(List.of(CLICK))
                        && place.cursorSeconds() == 0
                        && place.range().isEmpty());
        assertThat(notices).singleElement().asString().contains("damaged");
        assertThat(stored()).hasSize(2).allSatisfy(file -> assertThat(file).hasContent(text));
    }

    @Test
    void aLaterFormatIsLeftAlone() throws IOException {
        Path file = store("format=2\n");
        assertThat(load(sound)).isEmpty();
        fileOf(sound).save(place(VERSE));
        assertThat(file).hasContent("format=2\n");
    }

    @Test
    void theStoreIsBoundedAndKeepsMarkersLongest() throws IOException {
        fileOf(sound).save(place(VERSE));
        Files.setLastModifiedTime(stored().get(0), FileTime.fromMillis(0));
        for (int i = 0; i < PlaceFile.MAX_FILES; i++) {
            Files.writeString(folder.resolve("places/" + i + ".properties"), "format=1\n");
        }
        fileOf(Files.writeString(folder.resolve("new.wav"), "new")).save(place());
        assertThat(stored()).hasSize(PlaceFile.MAX_FILES);
        assertThat(load(sound)).contains(place(VERSE));
    }
}
