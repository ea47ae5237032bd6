package dev.interbin.audio.coded;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.Problem;
import dev.interbin.audio.container.OpenFile;
import java.nio.ByteOrder;
import java.util.Locale;
import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVCodecDescriptor;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.avutil.AVFrameSideData;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.javacpp.BytePointer;
import org.jspecify.annotations.Nullable;

/** Decodes packets with FFmpeg. The output includes the encoder delay, and never includes error concealment. */
final class Decoder implements AutoCloseable {
    /** The most samples that the Opus decoder's resampler holds back: fewer than Opus's shortest frame. */
    private static final int OPUS_LAG = 119;

    private static final int MAX_ERRORS = 100;

    /**
     * The format of the decoded samples.
     *
     * @param rateHz the sample rate
     * @param channels how many channels
     */
    record Format(int rateHz, int channels) {}

    private final AVCodecContext codec;
    private final AVFrame frame = avutil.av_frame_alloc();
    private final int codecId;
    private @Nullable Format format;
    private long delay;
    private boolean failed;

    Decoder(OpenFile file, AVCodecParameters parameters) throws Problem {
        codecId = parameters.codec_id();
        // Avoid the default decoders: those for MPEG layers I and II round to 16 bits, and the one for AMR fails on a
        // pause in speech.
        AVCodec preferred = avcodec.avcodec_find_decoder_by_name(
                codecId == avcodec.AV_CODEC_ID_AMR_NB
                        ? "libopencore_amrnb"
                        : codecId == avcodec.AV_CODEC_ID_AMR_WB
                                ? "libopencore_amrwb"
                                : avcodec.avcodec_get_name(codecId).getString() + "float");
        AVCodec implementation = preferred == null ? avcodec.avcodec_find_decoder(codecId) : preferred;
        codec = avcodec.avcodec_alloc_context3(implementation);
        avcodec.avcodec_parameters_to_context(codec, parameters);
        codec.thread_count(1);
        codec.flags2(avcodec.AV_CODEC_FLAG2_SKIP_MANUAL);
        // Fail on errors, because concealed damage would be analysed as if it were real sound.
        codec.err_recognition(avcodec.AV_EF_CRCCHECK | avcodec.AV_EF_EXPLODE);
        AVDictionary options = new AVDictionary(null);
        // AC-3's dither then depends on the frame alone, and not on where decoding began.
        avutil.av_dict_set(options, "cons_noisegen", "1", 0);
        boolean opened = implementation != null && avcodec.avcodec_open2(codec, implementation, options) >= 0;
        avutil.av_dict_free(options);
        if (!opened) {
            String name = encoding();
            close();
            throw file.problem(
                    tr("its sound is in a damaged or unsupported encoding ({0}); convert it to WAV or FLAC", name));
        }
    }

    String encoding() {
        return name(codecId, codec.bits_per_raw_sample());
    }

    static String name(int codecId, int rawBits) {
        String name = avcodec.avcodec_get_name(codecId).getString();
        int bits = Math.max(rawBits, avcodec.av_get_exact_bits_per_sample(codecId));
        if (name.startsWith("pcm_")) {
            return tr(name.startsWith("pcm_f") ? "{0} bit float" : "{0} bit", bits);
        }
        return switch (name) {
            case "flac", "alac" -> name.toUpperCase(Locale.ROOT) + " " + tr("{0} bit", bits);
            case "opus" -> "Opus";
            case "vorbis" -> "Vorbis";
            case "mp3adu" -> "MP3";
            default -> name.startsWith("dsd_") ? "DSD" : name.replace('_', ' ').toUpperCase(Locale.ROOT);
        };
    }

    /** Tells whether the codec is lossless. Its packets are then independent, so damage in one does not spread. */
    boolean isLossless() {
        AVCodecDescriptor descriptor = avcodec.avcodec_descriptor_get(codecId);
        return (descriptor.props() & avcodec.AV_CODEC_PROP_LOSSLESS) != 0;
    }

    /**
     * Returns the pre-roll: how many samples must be decoded before a position for the output there to match a decode
     * from the start of the stream.
     */
    double preRollSamples(int rateHz) {
        return switch (codecId) {
            // Its predictor keeps a small offset indefinitely.
            case avcodec.AV_CODEC_ID_ADPCM_IMA_QT -> Double.POSITIVE_INFINITY;
            // Speech codecs predict each pitch period from the last, so on a steady tone an error decays slowly.
            case avcodec.AV_CODEC_ID_SPEEX,
                    avcodec.AV_CODEC_ID_AMR_NB,
                    avcodec.AV_CODEC_ID_AMR_WB,
                    avcodec.AV_CODEC_ID_GSM,
                    avcodec.AV_CODEC_ID_GSM_MS -> 20.0 * rateHz;
            // Other codecs' frames overlap, and last longer at lower rates.
            default -> 0.5 * Math.max(rateHz, 32_000);
        };
    }

    /** Returns how many of a packet's samples the decoder may hold back until the next packet. */
    int maxLagSamples() {
        return codecId == avcodec.AV_CODEC_ID_OPUS ? OPUS_LAG : 0;
    }

    /** Returns the format of the first decoded samples, or null before there are any. */
    @Nullable
    Format format() {
        return format;
    }

    /** Returns the encoder delay: the number of decoded samples before the sound begins. */
    long delay() {
        return delay;
    }

    /** Tells whether any part of the last packet failed to decode. */
    boolean failed() {
        return failed;
    }

    /** Decodes a packet, or flushes the decoder if the packet is null. Returns the number of samples produced. */
    int decode(@Nullable Packet packet, @Nullable DecodedSegment into) {
        int errors = avcodec.avcodec_send_packet(codec, packet == null ? (AVPacket) null : packet.data) < 0 ? 1 : 0;
        int count = 0;
        while (errors < MAX_ERRORS) {
            int result = avcodec.avcodec_receive_frame(codec, frame);
            if (result == avutil.AVERROR_EAGAIN() || result == avutil.AVERROR_EOF) {
                break;
            }
            if (result < 0 || frame.decode_error_flags() != 0 || frame.sample_rate() <= 0) {
                errors++;
            } else {
                count += acceptFrame(into);
            }
        }
        failed = errors > 0;
        return count;
    }

    private int acceptFrame(@Nullable DecodedSegment into) {
        Format now = new Format(frame.sample_rate(), frame.ch_layout().nb_channels());
        if (format == null) {
            format = now;
            AVFrameSideData trims = avutil.av_frame_get_side_data(frame, avutil.AV_FRAME_DATA_SKIP_SAMPLES);
            delay = trims == null ? 0 : skipCount(trims.data(), 0);
        }
        if (into != null) {
            into.append(frame, now);
        }
        return frame.nb_samples();
    }

    /** Reads a count from FFmpeg's skip-samples side data: {@code which} is 0 for the start, 1 for the end. */
    static long skipCount(BytePointer sideData, int which) {
        return Math.max(
                0,
                sideData.capacity(8)
                        .asByteBuffer()
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .getInt(4 * which));
    }

    @Override
    public void close() {
        avutil.av_frame_free(frame);
        avcodec.avcodec_free_context(codec);
    }
}
