package dev.interbin.audio.file;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.CommonMessages;
import dev.interbin.audio.DerivedRecording;
import dev.interbin.audio.FormatNeeded;
import dev.interbin.audio.Problem;
import dev.interbin.audio.Recording;
import dev.interbin.audio.SampleFormat;
import dev.interbin.audio.Track;
import dev.interbin.audio.coded.CodedRecording;
import dev.interbin.audio.container.FilePart;
import dev.interbin.audio.container.FileRecording;
import dev.interbin.audio.container.OpenFile;
import dev.interbin.audio.pcm.JdkHeader;
import dev.interbin.audio.pcm.PcmLayout;
import dev.interbin.audio.pcm.PcmRecording;
import dev.interbin.audio.pcm.WavHeader;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Opens audio files, recognised by their content. */
public final class AudioFiles {
    /** The usual extensions of files with sound. */
    public static final List<String> EXTENSIONS = List.of(
            "wav", "w64", "rf64", "bwf", "aif", "aiff", "aifc", "au", "snd", "caf", "flac", "mp3", "ogg", "oga", "opus",
            "aac", "m4a", "mp4", "mov", "mkv", "webm", "wma", "amr", "3gp", "ac3", "ape", "wv", "dsf", "mka", "avi");

    /** The usual extensions of tables of samples and of raw PCM. */
    public static final List<String> DATA_EXTENSIONS = List.of("csv", "tsv", "txt", "raw", "pcm", "dat");

    private AudioFiles() {}

    /** Opens a file's default sound track, or throws a {@link Problem} that says why it cannot be read. */
    public static Recording open(Path path) throws Problem {
        return open(path, Track.DEFAULT);
    }

    /** Opens a sound track, counted from 1. The name {@code -} stands for standard input. */
    public static Recording open(Path path, int track) throws Problem {
        return open(path, track, SampleFormat.FROM_FILE);
    }

    /** Opens a file that may also be raw PCM, or a table without times. Throws {@link FormatNeeded} if too little is known. */
    public static Recording open(Path path, int track, SampleFormat format) throws Problem {
        try {
            return recogniseOrClose(bytesOf(path), track, format);
        } catch (IOException e) {
            throw Problem.of(Spool.nameOf(path), e);
        }
    }

    private static Recording recogniseOrClose(OpenFile file, int track, SampleFormat format) throws IOException {
        boolean opened = false;
        try {
            Recording recording = recognise(file, track, format);
            opened = true;
            return recording;
        } finally {
            if (!opened) {
                file.close();
            }
        }
    }

    private static OpenFile bytesOf(Path path) throws IOException {
        String name = Spool.nameOf(path);
        if (Spool.isNeededFor(path)) {
            return new OpenFile(name, Spool.copy(path), true);
        }
        BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
        if (!attributes.isRegularFile()) {
            throw new Problem(
                    name,
                    attributes.isDirectory()
                            ? "this is a folder; choose an audio file in it"
                            : "this is a device; save the sound to a file first");
        }
        return new OpenFile(name, path, false);
    }

    private static Recording recognise(OpenFile file, int track, SampleFormat format) throws IOException {
        if (file.size() == 0) {
            throw file.problem(
                    file.path().isPresent()
                            ? "the file is empty; record or copy it again"
                            : "it is empty; check the program that writes to it");
        }
        if (format.raw().isPresent()) {
            return HeaderlessRecording.ofRaw(
                    file, format.raw().get(), format.rateHz().orElseThrow(), format.channels());
        }
        Optional<Recording> table = track > 1 ? Optional.empty() : HeaderlessRecording.ofTable(file, format.rateHz());
        if (table.isPresent()) {
            return table.get();
        }
        try {
            return withHeader(file, track);
        } catch (Problem e) {
            throw file.name().matches("(?i).*\\.(raw|pcm|bin|dat)")
                    ? new FormatNeeded(file.name(), "this file has no header; give its format", true)
                    : e;
        }
    }

    private static Recording withHeader(OpenFile file, int track) throws IOException {
        FilePart part = FilePart.at(file, 0);
        Optional<WavHeader> wav = WavHeader.at(file, part.start());
        Optional<PcmLayout> layout = wav.isPresent() ? wav.get().layout() : JdkHeader.layout(file, part.start());
        if (layout.isEmpty() || !part.isLast()) {
            boolean understated = wav.isPresent() && wav.get().understatesLength();
            return decode(
                    part,
                    track,
                    understated
                            ? List.of("the header does not give the true length; reading all that is in the file")
                            : List.of());
        }
        if (track > 1) {
            throw file.problem(CommonMessages.noSuchTrack(track, 1));
        }
        return new PcmRecording(file, layout.get());
    }

    /** FFmpeg's classes and native libraries are first touched here. */
    private static Recording decode(FilePart part, int track, List<String> notices) throws IOException {
        // All native memory is freed explicitly, so JavaCPP need not monitor the process's memory use.
        System.setProperty("org.bytedeco.javacpp.maxphysicalbytes", "0");
        try {
            return new CodedRecording(part, track, notices);
        } catch (LinkageError e) {
            throw part.file()
                    .problem(tr(
                            "this is not PCM WAV, AIFF or AU, and the FFmpeg libraries for other formats could not be loaded ({0}); convert it to WAV",
                            Objects.requireNonNullElse(e.getCause(), e).getMessage()));
        }
    }

    /**
     * Returns a handle to a recording for one task. For a file this is a separate reader of the same open file, so it
     * stays readable if the original is closed or the file is replaced, and it does not make the original's decoder
     * seek.
     */
    public static Handle handleTo(Recording recording) throws IOException {
        if (recording instanceof DerivedRecording derived) {
            Handle base = handleTo(derived.base());
            return new Handle(derived.withBase(base.recording()), base);
        }
        if (recording instanceof FileRecording file) {
            Recording own = file instanceof HeaderlessRecording samples
                    ? samples.share()
                    : recogniseOrClose(file.bytes().share(), recording.track(), SampleFormat.FROM_FILE);
            return new Handle(own, own);
        }
        return new Handle(recording, () -> {});
    }

    /**
     * A task's handle to a recording.
     *
     * @param recording what to read
     * @param resource what closing the handle closes
     */
    public record Handle(Recording recording, Closeable resource) implements Closeable {
        @Override
        public void close() throws IOException {
            resource.close();
        }
    }
}
