package dev.interbin.audio.coded;

import dev.interbin.audio.container.BufferedBytes;
import dev.interbin.audio.container.FilePart;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Detects the format of a {@link FilePart} and opens a reader for its packets. */
final class FormatDetector {
    /** How many unrecognised bytes are searched for the start of a stream. */
    private static final int MAX_JUNK_BYTES = 1 << 20;

    private static final int BUFFER_BYTES = 1 << 16;

    private FormatDetector() {}

    /** Opens a track of a part, or its default track if it has none with that number. */
    static PacketReader open(FilePart part, int track) throws IOException {
        FfmpegErrorCounter.install();
        if (FrameStream.find(part, 1) >= 0) {
            return new PacketReader(() -> new FrameStream(part, part.start()));
        }
        try {
            return new PacketReader(() -> new Demuxer(part, "", track));
        } catch (Demuxer.Unrecognised e) {
            if (part.file().text(part.start() + 4, 4).equals("ftyp")) {
                throw part.file()
                        .problem("the MP4 file's index is missing or damaged, as when a recording is cut off;"
                                + " it needs a repair tool");
            }
            if (List.of("RIFF", "RF64", "FORM", "FRM8", "fLaC", "OggS", "caff", ".snd")
                    .contains(part.file().text(part.start(), 4))) {
                throw part.file()
                        .problem("the header is damaged, cut off or names an unknown format;"
                                + " copy or convert the file again");
            }
            return new PacketReader(afterJunk(part)
                    .orElseThrow(() -> part.file()
                            .problem("not an audio file in a known format; try WAV, AIFF, FLAC, MP3, Ogg or M4A")));
        }
    }

    /**
     * Looks for a stream after leading junk. FLAC and MPEG frames are self-describing, so decoding can start at any.
     */
    private static Optional<Packets.Opener> afterJunk(FilePart part) throws IOException {
        long limit = part.start() + MAX_JUNK_BYTES;
        long marker = new BufferedBytes(part.file(), BUFFER_BYTES).find("fLaC", part.start(), limit);
        for (long start : marker < 0 ? List.of(part.start()) : List.of(marker, part.start())) {
            if (decodesAsFlac(part.between(start, start + 2L * MAX_JUNK_BYTES))) {
                return Optional.of(() -> new Demuxer(part.between(start, part.end()), "flac", 1));
            }
        }
        long frame = FrameStream.find(part, MAX_JUNK_BYTES);
        return frame < 0 ? Optional.empty() : Optional.of(() -> new FrameStream(part, frame));
    }

    private static boolean decodesAsFlac(FilePart part) throws IOException {
        try (PacketReader reader = new PacketReader(() -> new Demuxer(part, "flac", 1));
                Decoder decoder = new Decoder(part.file(), reader.source().codec())) {
            while (reader.hasPacket() && decoder.decode(reader.packet(), null) == 0) {
                reader.advance();
            }
            return reader.hasPacket();
        } catch (Demuxer.Unrecognised e) {
            return false;
        }
    }
}
