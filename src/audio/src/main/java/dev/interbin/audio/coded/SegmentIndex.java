package dev.interbin.audio.coded;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.CommonMessages;
import dev.interbin.audio.Problem;
import dev.interbin.audio.Track;
import dev.interbin.audio.container.FilePart;
import dev.interbin.audio.container.OpenFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The {@link Segment}s of one track, across all parts of its file. The file is scanned lazily, as reads require. */
final class SegmentIndex implements AutoCloseable {
    /** Caps the length in samples that a header can claim, to prevent overflow. */
    private static final double MAX_ESTIMATE = 0x1p44;

    final OpenFile file;
    final Decoder.Format format;
    final String encoding;
    final List<Track> tracks;
    final int track;

    /** Fair, and held for one segment at a time, so that a read near the start does not wait for a scan to the end. */
    private final Lock scanning = new ReentrantLock(true);

    private final List<Segment> segments = new ArrayList<>();
    private final Set<String> notices = new LinkedHashSet<>();
    private final long estimate;
    private @Nullable PacketScanner scanner;
    private boolean complete;
    private boolean changesFormat;

    SegmentIndex(FilePart first, int wantedTrack) throws IOException {
        file = first.file();
        PacketScanner opened = new PacketScanner(first, wantedTrack, 0, 0, this::notice);
        scanner = opened;
        try {
            tracks = opened.source().tracks();
            track = opened.source().track();
            if (wantedTrack != Track.DEFAULT && wantedTrack != track) {
                throw file.problem(CommonMessages.noSuchTrack(wantedTrack, Math.max(1, tracks.size())));
            }
            while (scanned() == 0) {
                Segment segment = opened.next();
                if (segment == null) {
                    throw file.noSamples();
                }
                segments.add(segment);
            }
            format = Objects.requireNonNull(opened.decoder().format());
            file.checkLimits(format.rateHz(), format.channels());
        } catch (IOException e) {
            opened.close();
            throw e;
        }
        encoding = opened.decoder().encoding();
        double share = (double) (first.end() - first.start()) / (file.size() - first.start());
        estimate = Math.round(Math.min(MAX_ESTIMATE, opened.source().declaredSeconds() * format.rateHz() / share));
    }

    /** Returns the index of the segment that holds a sample position, or −1 if the position is past the end. */
    int indexAt(long position) throws IOException {
        scanUntil(() -> scanned() > position);
        synchronized (this) {
            int low = 0;
            for (int high = segments.size(); low < high; ) {
                int middle = (low + high) >>> 1;
                if (segments.get(middle).end() > position) {
                    high = middle;
                } else {
                    low = middle + 1;
                }
            }
            return low < segments.size() ? low : -1;
        }
    }

    /** Tells whether the segment at an index exists, and belongs to the same part as the previous segment. */
    boolean continuesAt(int index) throws IOException {
        scanUntil(() -> size() > index);
        return index < size() && !segment(index).beginsPart();
    }

    synchronized Segment segment(int index) {
        return segments.get(index);
    }

    private synchronized int size() {
        return segments.size();
    }

    private synchronized long scanned() {
        return segments.isEmpty() ? 0 : segments.get(segments.size() - 1).end();
    }

    /** Returns the length in samples: exact once the whole file has been scanned, and an estimate until then. */
    synchronized long length() {
        return complete ? scanned() : Math.max(scanned(), estimate);
    }

    private synchronized boolean isComplete() {
        return complete;
    }

    private void scanUntil(BooleanSupplier enough) throws IOException {
        while (!enough.getAsBoolean() && !isComplete()) {
            scanning.lock();
            try {
                step();
            } finally {
                scanning.unlock();
            }
        }
    }

    private void step() throws IOException {
        PacketScanner current = scanner;
        if (current == null) {
            if (isComplete()) {
                return;
            }
            throw file.problem("the file has been closed");
        }
        Segment segment = current.next();
        if (segment == null) {
            if (current.source().tracks().size() > Math.max(1, tracks.size())) {
                notice("another sound track begins in mid-file, and is left out; save that part as a file of its own");
            }
            scanner = scanFrom(current.source().end());
            current.close();
        }
        synchronized (this) {
            complete = scanner == null;
            if (segment != null) {
                segments.add(segment);
            }
        }
    }

    private @Nullable PacketScanner scanFrom(long position) throws IOException {
        if (position >= file.size()) {
            return null;
        }
        try {
            return new PacketScanner(FilePart.at(file, position), track, scanned(), format.rateHz(), this::notice);
        } catch (Problem e) {
            notice(tr(
                    "what is joined to the file at {0} is damaged or in an unknown format, and is left out",
                    CommonMessages.seconds(scanned(), format.rateHz())));
            return null;
        }
    }

    synchronized void formatChangesAt(long position, Decoder.Format other) {
        if (!changesFormat) {
            notice(tr(
                    "the format changes at {0} to {1} Hz with {2} channel(s); that part is left out, so save it as a file of its own",
                    CommonMessages.seconds(position, format.rateHz()), other.rateHz(), other.channels()));
        }
        changesFormat = true;
    }

    synchronized void notice(String text) {
        notices.add(text);
    }

    synchronized List<String> notices() {
        return List.copyOf(notices);
    }

    @Override
    public void close() {
        scanning.lock();
        try {
            if (scanner != null) {
                scanner.close();
                scanner = null;
            }
        } finally {
            scanning.unlock();
        }
    }
}
