package dev.interbin.formats;

import dev.interbin.audio.Problem;
import dev.interbin.audio.ProgressListener;
import dev.interbin.audio.file.Spool;
import dev.interbin.audio.text.UnicodeText;
import dev.interbin.engine.Method;
import dev.interbin.formats.csv.SynthesisCsvReader;
import dev.interbin.formats.tracks.SdifReader;
import dev.interbin.formats.tracks.SpearReader;
import dev.interbin.synthesis.SynthesisInput;
import dev.interbin.synthesis.TrackList;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads a {@link SynthesisInput} from a CSV, SDIF or SPEAR file. The format is recognised by content. */
public final class SynthesisFiles {
    private static final int HEAD_CHARS = 1 << 16;

    private SynthesisFiles() {}

    /**
     * Reads a file. From a peak list it takes one method's rows: {@code wanted}, or else the most accurate in the list.
     */
    public static SynthesisInput read(Path file, @Nullable Method wanted, ProgressListener listener) throws Problem {
        String name = Spool.nameOf(file);
        if (!Spool.isStandardInput(file) && Files.isDirectory(file)) {
            throw new Problem(file.toString(), "this is a folder; choose a CSV file in it");
        }
        try (InputStream bytes =
                new BufferedInputStream(Spool.isStandardInput(file) ? System.in : Files.newInputStream(file))) {
            bytes.mark(4);
            byte[] start = bytes.readNBytes(4);
            bytes.reset();
            SynthesisInput input;
            if (SdifReader.isStart(start) || name.toLowerCase(Locale.ROOT).endsWith(".sdif")) {
                input = SdifReader.read(name, bytes, listener);
            } else {
                BufferedReader text = UnicodeText.reader(bytes, HEAD_CHARS + 1);
                text.mark(HEAD_CHARS + 1);
                char[] buffer = new char[HEAD_CHARS];
                String head = new String(buffer, 0, Math.max(0, text.read(buffer)));
                text.reset();
                input = SpearReader.isStart(head)
                        ? SpearReader.read(name, text, listener)
                        : SynthesisCsvReader.read(name, head, text, wanted, listener);
            }
            if (wanted != null && input.frames() instanceof TrackList) {
                listener.notice("tracks have no method, so the choice of one has no effect");
            }
            return input;
        } catch (IOException e) {
            throw Problem.of(name, e);
        }
    }
}
