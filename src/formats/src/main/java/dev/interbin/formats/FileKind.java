package dev.interbin.formats;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.file.AudioFiles;
import dev.interbin.audio.text.SampleTable;
import dev.interbin.audio.text.UnicodeText;
import dev.interbin.formats.tracks.SdifReader;
import dev.interbin.formats.tracks.SpearReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The kinds of file that Interbin writes, and how each is recognised by its name and by its first bytes. */
public enum FileKind {
    CSV("CSV", "csv", "tsv", "txt"),
    JSON("JSON", "json"),
    SPEAR("SPEAR text", "txt"),
    LABELS("Audacity labels", "txt"),
    SDIF("SDIF", "sdif"),
    MIDI("MIDI", "mid", "midi"),
    WAV("WAV", "wav", "wave", "bwf"),
    PNG("PNG", "png"),
    SVG("SVG", "svg");

    /** This many bytes from the start of a file are enough to recognise it. */
    static final int HEAD_BYTES = 4096;

    /** Extensions of common non-audio formats that Interbin does not write. */
    private static final Pattern FOREIGN_EXTENSIONS =
            Pattern.compile("xml|html?|pdf|jpe?g|gif|webp|bmp|tiff?|xlsx?|ods|docx?|odt|zip|gz|aup3|kar");

    /** The first line of a table: two or more column names, with one separator between them. */
    private static final Pattern TABLE_HEADER = Pattern.compile("\"?\\w+\"?([,;\t]\"?\\w+\"?)++(\\R|$)");

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // made by List.of
    private final List<String> extensions;

    FileKind(String label, String... extensions) {
        this.label = label;
        this.extensions = List.of(extensions);
    }

    /** Returns its name in messages and menus. */
    public String label() {
        return label;
    }

    /** Returns its usual extension, without the dot. */
    public String extension() {
        return extensions.get(0);
    }

    /** Tells whether a file's name has one of this kind's extensions. */
    public boolean isNameOf(Path file) {
        return extensions.contains(extensionOf(file));
    }

    /**
     * Returns an error message if the file's extension belongs to another known format. Unknown extensions are allowed.
     */
    Optional<String> extensionError(Path file) {
        String extension = extensionOf(file);
        boolean known = AudioFiles.EXTENSIONS.contains(extension)
                || FOREIGN_EXTENSIONS.matcher(extension).matches()
                || Arrays.stream(values()).anyMatch(kind -> kind.isNameOf(file));
        return known && !isNameOf(file)
                ? Optional.of(tr(
                        "the result is {0}, which does not belong in a .{1} file; give a name that ends in .{2}",
                        tr(label), extension, extension()))
                : Optional.empty();
    }

    /** Tells whether an existing file with these first bytes holds this kind of content. */
    boolean isContentOf(Path file, byte[] head) throws IOException {
        String bytes = new String(head, StandardCharsets.ISO_8859_1);
        StringWriter decoded = new StringWriter();
        UnicodeText.reader(new ByteArrayInputStream(head), HEAD_BYTES).transferTo(decoded);
        String text = decoded.toString().stripLeading();
        return switch (this) {
            case WAV -> bytes.matches("(?s)(RIFF|RIFX|RF64|BW64)....WAVE.*");
            case MIDI -> bytes.startsWith("MThd");
            case SDIF -> SdifReader.isStart(Arrays.copyOf(head, 4));
            case PNG -> bytes.startsWith("\u0089PNG");
            case SVG -> text.startsWith("<") && text.contains("<svg");
            case JSON -> text.startsWith("{") && text.contains("\"format_version\"");
            case LABELS -> AudacityLabels.isStart(text);
            case SPEAR -> SpearReader.isStart(text);
            // CSV has no signature and may have a title above its header, so accept any plain text named .csv.
            case CSV ->
                extensionOf(file).equals(extension())
                        ? isPlainText(text)
                        : TABLE_HEADER.matcher(text).lookingAt() && !SampleTable.isStart(text);
        };
    }

    private static boolean isPlainText(String text) {
        return text.chars().noneMatch(c -> c < ' ' && !Character.isWhitespace(c))
                && !text.startsWith("<")
                && !text.startsWith("{")
                && !AudacityLabels.isStart(text)
                && !SampleTable.isStart(text)
                && !SpearReader.isStart(text);
    }

    private static String extensionOf(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }
}
