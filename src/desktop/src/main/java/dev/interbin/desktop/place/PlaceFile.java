package dev.interbin.desktop.place;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Problem;
import dev.interbin.desktop.settings.SharedProperties;
import dev.interbin.formats.TimeMarker;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The stored {@link Place} of one sound file. Its name has a hash of the sound's path and a hash of its content. The
 * first finds it again after the sound has changed, and the second after it has been moved.
 */
public final class PlaceFile {
    /** Beyond either limit the oldest places are dropped, first those without markers. */
    static final int MAX_FILES = 1000;

    private static final long MAX_TOTAL_BYTES = 20 << 20;

    private static final int HASHED_BLOCK_BYTES = 1 << 16;
    private static final String EXTENSION = ".properties";

    /** Stands for the content's hash while a take is being recorded. */
    private static final String GROWING = "growing";

    private final Path folder;
    private final String pathHash;
    private final String contentHash;
    private final Path file;

    /** The markers as this window last loaded or saved them. */
    private List<TimeMarker> baseline = List.of();

    /** Reads three blocks of the sound to hash it. */
    public PlaceFile(Path folder, Path sound, int track) throws IOException {
        this(folder, sound, track, hash(excerpts(sound, track)));
    }

    private PlaceFile(Path folder, Path sound, int track, String contentHash) throws IOException {
        this.folder = folder;
        this.pathHash = hash((sound.toRealPath() + "#" + track).getBytes(StandardCharsets.UTF_8));
        this.contentHash = contentHash;
        this.file = folder.resolve(pathHash + "_" + contentHash + EXTENSION);
    }

    /** Returns a sound's size and track, and blocks from its start, middle and end. */
    private static byte[] excerpts(Path sound, int track) throws IOException {
        try (FileChannel in = FileChannel.open(sound)) {
            ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES + Integer.BYTES + 3 * HASHED_BLOCK_BYTES)
                    .putLong(in.size())
                    .putInt(track);
            for (int i = 0; i < 3; i++) {
                in.read(
                        bytes.slice(bytes.position() + i * HASHED_BLOCK_BYTES, HASHED_BLOCK_BYTES),
                        Math.max(0, in.size() - HASHED_BLOCK_BYTES) * i / 2);
            }
            return bytes.array();
        }
    }

    private static String hash(byte[] bytes) {
        return UUID.nameUUIDFromBytes(bytes).toString().replace("-", "");
    }

    /** Returns the stored place, if there is one that can be read. Whatever is amiss becomes a notice. */
    public Optional<Place> load(Consumer<String> notices) throws IOException {
        List<Path> all = newestFirst();
        Optional<Path> same = Optional.of(file)
                .filter(Files::exists)
                .or(() -> all.stream()
                        .filter(each -> each.toString().endsWith(contentHash + EXTENSION))
                        .findFirst());
        Path found = same.or(() -> all.stream()
                        .filter(each -> String.valueOf(each.getFileName()).matches(pathHash + "_\\w+" + EXTENSION))
                        .findFirst())
                .orElse(null);
        if (found == null) {
            return Optional.empty();
        }
        List<String> faults = new ArrayList<>();
        Optional<Place> place = read(found, faults);
        if (place.isEmpty()) {
            notices.accept(
                    "a later version of Interbin stored this file’s markers; they are left as they are, and new ones are not kept");
        } else if (!faults.isEmpty()) {
            Path copy = Files.copy(found, Path.of(found + ".damaged"), StandardCopyOption.REPLACE_EXISTING);
            notices.accept(tr(
                    "the stored position and markers of this file are damaged, and some may be missing; what was stored is kept as {0}",
                    copy));
        } else if (same.isEmpty()
                && !found.toString().endsWith(GROWING + EXTENSION)
                && !place.get().markers().isEmpty()) {
            notices.accept("this file has changed since its markers were set, so they may no longer fit");
        }
        baseline = place.filter(each -> found.equals(file)).map(Place::markers).orElse(List.of());
        return place;
    }

    /** Returns empty for a later format. */
    private static Optional<Place> read(Path path, List<String> faults) throws IOException {
        Properties entries = new Properties();
        String text = SharedProperties.readText(path);
        try {
            entries.load(new StringReader(text));
        } catch (IllegalArgumentException e) {
            faults.add("escape");
        }
        String version = entries.getProperty("format", "").strip();
        int format = version.matches("\\d{1,9}") ? Integer.parseInt(version) : 0;
        if (format == 0 || text.contains("\uFFFD")) {
            faults.add("format");
        }
        return format > Place.FORMAT ? Optional.empty() : Optional.of(Place.of(entries, faults));
    }

    /** Stores a place. Markers that another window has added or deleted meanwhile stay added or deleted. */
    public void save(Place place) throws IOException {
        SharedProperties.locked(folder, () -> {
            boolean isNew = Files.notExists(file);
            Optional<List<TimeMarker>> stored = isNew
                    ? Optional.of(baseline)
                    : read(file, new ArrayList<>()).map(Place::markers);
            if (stored.isPresent()) {
                Set<TimeMarker> before = Set.copyOf(baseline);
                Set<TimeMarker> now = Set.copyOf(place.markers());
                SharedProperties.write(
                        file,
                        place.toEntries(TimeMarker.sorted(Stream.concat(
                                stored.get().stream()
                                        .filter(marker -> now.contains(marker) || !before.contains(marker)),
                                now.stream().filter(marker -> !before.contains(marker))))));
                baseline = place.markers();
            }
            if (isNew) {
                dropOldest();
            }
        });
    }

    private void dropOldest() throws IOException {
        List<Path> files = newestFirst();
        long bytes = files.stream().mapToLong(each -> each.toFile().length()).sum();
        int count = files.size();
        for (boolean withMarkers : List.of(false, true)) {
            for (int i = files.size() - 1; i >= 0 && (count > MAX_FILES || bytes > MAX_TOTAL_BYTES); i--) {
                Path old = files.get(i);
                if (!old.equals(file)
                        && Files.exists(old)
                        && (withMarkers || !SharedProperties.readText(old).contains("\nmarker."))) {
                    bytes -= Files.size(old);
                    count--;
                    Files.delete(old);
                }
            }
        }
    }

    private List<Path> newestFirst() throws IOException {
        if (Files.notExists(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(each -> !String.valueOf(each.getFileName()).startsWith("."))
                    .map(each -> Map.entry(each, -each.toFile().lastModified()))
                    .sorted(Map.Entry.comparingByValue())
                    .map(Map.Entry::getKey)
                    .toList();
        }
    }

    /** Returns the notice for a place that could not be read or stored. */
    public static String describeFailure(String subject, IOException failure) {
        return tr(
                "this file’s position and markers cannot be kept: {0}",
                Problem.of(subject, failure).getMessage());
    }

    /** Stores markers for a sound file that the program has written, in place of any that it had. */
    public static void storeMarkers(Path folder, Path sound, String view, List<TimeMarker> markers) throws IOException {
        new PlaceFile(folder, sound, 1).replaceMarkers(view, markers);
        Path whileGrowing = new PlaceFile(folder, sound, 1, GROWING).file;
        if (Files.exists(whileGrowing)) {
            Files.delete(whileGrowing);
        }
    }

    /** Does the same for a file that is still being recorded. The markers will fit it however long it becomes. */
    public static void storeMarkersWhileGrowing(Path folder, Path sound, String view, List<TimeMarker> markers)
            throws IOException {
        new PlaceFile(folder, sound, 1, GROWING).replaceMarkers(view, markers);
    }

    private void replaceMarkers(String view, List<TimeMarker> markers) throws IOException {
        List<TimeMarker> before = load(notice -> {}).map(Place::markers).orElse(List.of());
        if (markers.isEmpty() && before.isEmpty()) {
            // A file without a stored place opens at its first sustained sound.
            return;
        }
        save(new Place(
                view,
                ChannelChoice.MIX,
                0,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                markers));
    }
}
