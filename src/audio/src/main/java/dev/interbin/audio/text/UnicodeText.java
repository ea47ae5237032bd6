package dev.interbin.audio.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Reads text in UTF-8 or UTF-16, with or without a byte order mark. */
public final class UnicodeText {
    private UnicodeText() {}

    /**
     * Detects the encoding and skips any byte order mark. The stream must be at its start and support
     * {@link InputStream#mark}.
     */
    public static BufferedReader reader(InputStream bytes, int bufferChars) throws IOException {
        bytes.mark(4);
        String startInHex = HexFormat.of().formatHex(bytes.readNBytes(4));
        bytes.reset();
        Charset charset = startInHex.matches("(fffe|..00).*")
                ? StandardCharsets.UTF_16LE
                : startInHex.matches("(feff|00).*") ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
        bytes.skipNBytes(startInHex.startsWith("efbbbf") ? 3 : startInHex.matches("(fffe|feff).*") ? 2 : 0);
        return new BufferedReader(new InputStreamReader(bytes, charset), bufferChars);
    }
}
