package dev.interbin.audio.file;

import java.io.IOException;
import java.util.Locale;
import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avutil;
import org.jspecify.annotations.Nullable;

/** Decodes a sound track block by block, with the encoder's delay removed. */
final class Decoder implements AutoCloseable {
    private static final int MOST_ERRORS_IN_A_ROW = 100_000;

    private final Demuxer demuxer;
    private final AVCodecContext codec;
    private final AVFrame frame = avutil.av_frame_alloc();
    private final int codecId;
    private final @Nullable OggPages pages;
    private boolean draining;

    Decoder(Container source) throws IOException {
        pages = source.file().text(source.start(), 4).equals("OggS") ? new OggPages(source) : null;
        demuxer = new Demuxer(source);
        AVCodecParameters parameters = demuxer.stream().codecpar();
        codecId = parameters.codec_id();
        AVCodec kind = avcodec.avcodec_find_decoder(codecId);
        codec = avcodec.avcodec_alloc_context3(kind);
        avcodec.avcodec_parameters_to_context(codec, parameters);
        codec.pkt_timebase(demuxer.stream().time_base());
        codec.thread_count(1);
        // Concealed damage would pass for sound.
        codec.err_recognition(avcodec.AV_EF_CRCCHECK | avcodec.AV_EF_EXPLODE);
        if (kind == null || avcodec.avcodec_open2(codec, kind, (AVDictionary) null) < 0) {
            String name = encoding();
            close();
            throw source.file()
                    .problem("its sound is in a damaged or unsupported encoding (" + name
                            + "); convert it to WAV or FLAC");
        }
    }

    Demuxer demuxer() {
        return demuxer;
    }

    String encoding() {
        String name = avcodec.avcodec_get_name(codecId).getString();
        int bits = Math.max(codec.bits_per_raw_sample(), avcodec.av_get_exact_bits_per_sample(codecId));
        if (name.startsWith("pcm_")) {
            return bits + (name.startsWith("pcm_f") ? " bit float" : " bit");
        }
        return switch (name) {
            case "flac", "alac" -> name.toUpperCase(Locale.ROOT) + " " + bits + " bit";
            case "opus" -> "Opus";
            case "vorbis" -> "Vorbis";
            default -> name.replace('_', ' ').toUpperCase(Locale.ROOT);
        };
    }

    boolean isFlac() {
        return codecId == avcodec.AV_CODEC_ID_FLAC;
    }

    double secondsPerTick() {
        return avutil.av_q2d(demuxer.stream().time_base());
    }

    /** Decodes the next block, and tells whether there was one. */
    boolean next(Block into) throws IOException {
        for (int errors = 0; errors < MOST_ERRORS_IN_A_ROW; ) {
            int result = avcodec.avcodec_receive_frame(codec, frame);
            if (result >= 0 && frame.nb_samples() > 0 && frame.sample_rate() > 0) {
                into.load(frame);
                into.followsDamage = errors > 0 || frame.decode_error_flags() != 0;
                return true;
            }
            if (result < 0 && draining) {
                break;
            }
            if (result != avutil.AVERROR_EAGAIN() || !feed()) {
                errors++;
            }
        }
        return false;
    }

    private boolean feed() throws IOException {
        AVPacket packet = demuxer.next();
        draining = packet == null;
        // The MP3 decoder skips a run of zeros without a word, although frames were lost in it.
        boolean zeroed = packet != null
                && codecId == avcodec.AV_CODEC_ID_MP3
                && packet.data().get(0) == 0;
        boolean misplaced = packet != null && pages != null && pages.followsLoss(packet.pos());
        return avcodec.avcodec_send_packet(codec, packet) >= 0 && !zeroed && !misplaced;
    }

    boolean seek(long timestamp) {
        avcodec.avcodec_flush_buffers(codec);
        draining = false;
        if (pages != null) {
            pages.forget();
        }
        return demuxer.seek(timestamp);
    }

    @Override
    public void close() {
        avutil.av_frame_free(frame);
        avcodec.avcodec_free_context(codec);
        demuxer.close();
    }
}
