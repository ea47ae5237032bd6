package dev.interbin.audio.file;

import java.io.IOException;
import java.util.List;

/**
 * A file for FFmpeg to read.
 *
 * @param file the file
 * @param start where its content begins, after any tags
 * @param understatesLength whether it is a WAV whose samples go on past their declared size
 */
record Container(OpenFile file, long start, boolean understatesLength) {
    /** Words why FFmpeg could not open it. */
    String whyUnreadable() throws IOException {
        if (file.text(start + 4, 4).equals("ftyp")) {
            return "the MP4 file's index is missing or damaged, as when a recording is cut off; it needs a repair tool";
        }
        if (List.of("RIFF", "RF64", "FORM", "fLaC", "OggS", "caff", ".snd").contains(file.text(start, 4))) {
            return "the header is damaged, cut off or names an unknown format; copy or convert the file again";
        }
        return "not an audio file in a known format; try WAV, AIFF, FLAC, MP3, Ogg or M4A";
    }
}
