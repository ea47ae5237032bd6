package dev.interbin.audio.coded;

import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.bytedeco.ffmpeg.avcodec.AVCodecParserContext;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.IntPointer;

/** Finds a packet's sample count, or a number proportional to it, from its bytes and without decoding. */
interface PacketLengthRule extends AutoCloseable {
    /** The count for bytes that are not a valid packet of this codec. */
    int JUNK = -1;

    long count(Packet packet);

    @Override
    default void close() {}

    /** Returns a codec's rule, if it has one. */
    static Optional<PacketLengthRule> of(AVCodecParameters codec) {
        int id = codec.codec_id();
        return Optional.ofNullable(
                switch (id) {
                    case avcodec.AV_CODEC_ID_MP1,
                            avcodec.AV_CODEC_ID_MP2,
                            avcodec.AV_CODEC_ID_MP3,
                            avcodec.AV_CODEC_ID_MP3ADU -> packet -> fromHeader(packet, JUNK);
                    case avcodec.AV_CODEC_ID_AAC, avcodec.AV_CODEC_ID_AAC_LATM -> packet -> fromHeader(packet, 1024);
                    case avcodec.AV_CODEC_ID_ALAC -> alac(codec);
                    case avcodec.AV_CODEC_ID_VORBIS -> vorbis(codec);
                    case avcodec.AV_CODEC_ID_FLAC,
                            avcodec.AV_CODEC_ID_OPUS,
                            avcodec.AV_CODEC_ID_AC3,
                            avcodec.AV_CODEC_ID_EAC3,
                            avcodec.AV_CODEC_ID_DTS -> new ParserRule(codec);
                    default -> avcodec.av_get_exact_bits_per_sample(id) >= 8 ? packet -> packet.size : null;
                });
    }

    private static long fromHeader(Packet packet, int otherwise) {
        FrameHeader header = FrameHeader.parse(packet.head.getLong(0));
        return header == null ? otherwise : header.samples();
    }

    /**
     * If bit 19 of an ALAC packet is set, its sample count follows from bit 23. Otherwise the codec's default applies.
     */
    private static PacketLengthRule alac(AVCodecParameters codec) {
        int defaultCount = codec.extradata_size() < 16
                ? 0
                : codec.extradata()
                        .capacity(16)
                        .asByteBuffer()
                        .order(ByteOrder.BIG_ENDIAN)
                        .getInt(12);
        return packet -> {
            long bits = packet.head.getLong(0);
            long count = bits << 19 < 0 ? bits << 23 >>> 32 : defaultCount;
            return count > 0 && count <= defaultCount ? count : JUNK;
        };
    }

    /**
     * A Vorbis packet yields a quarter of its own block size plus a quarter of the previous one, and its first byte
     * selects the short or the long block. FFmpeg's parser is used only to tabulate the sizes by first byte: it trusts
     * what a packet says about the previous block, which is wrong after a splice.
     */
    private static PacketLengthRule vorbis(AVCodecParameters codec) {
        int[] halfBlockSizes = new int[128];
        try (ParserRule parser = new ParserRule(codec);
                BytePointer bytes = new BytePointer(avcodec.AV_INPUT_BUFFER_PADDING_SIZE).zero()) {
            for (int i = 0; i < halfBlockSizes.length; i++) {
                parser.count(bytes.put(0, (byte) (2 * i)), 1);
                halfBlockSizes[i] = parser.count(bytes, 1);
            }
        }
        int shortest =
                Arrays.stream(halfBlockSizes).filter(count -> count > 0).min().orElse(0);
        int longest = Arrays.stream(halfBlockSizes).max().orElse(0);
        int[] before = {0};
        return packet -> {
            int first = packet.head.get(0) & 0xFF;
            if (first % 2 == 1 || halfBlockSizes[first / 2] <= 0) {
                return packet.head.getInt(1) == 0x766F7262 ? 0 : JUNK; // "vorb": a header sent again
            }
            int quarter = (halfBlockSizes[first / 2] == shortest ? shortest : longest) / 2;
            int count = before[0] + quarter;
            before[0] = quarter;
            return count;
        };
    }

    /** Gets the count from FFmpeg's parser for the codec. */
    final class ParserRule implements PacketLengthRule {
        private final AVCodecParserContext parser;
        private final AVCodecContext codec = avcodec.avcodec_alloc_context3(null);
        private final BytePointer out = new BytePointer();
        private final IntPointer outSize = new IntPointer(1);

        ParserRule(AVCodecParameters parameters) {
            avcodec.avcodec_parameters_to_context(codec, parameters);
            parser = avcodec.av_parser_init(parameters.codec_id());
            parser.flags(AVCodecParserContext.PARSER_FLAG_COMPLETE_FRAMES);
        }

        @Override
        public long count(Packet packet) {
            return count(packet.data.data(), packet.size);
        }

        int count(BytePointer bytes, int size) {
            parser.duration(0);
            long none = avutil.AV_NOPTS_VALUE;
            avcodec.av_parser_parse2(parser, codec, out, outSize, bytes, size, none, none, -1);
            return parser.duration() > 0 ? parser.duration() : JUNK;
        }

        @Override
        public void close() {
            avcodec.av_parser_close(parser);
            avcodec.avcodec_free_context(codec);
            outSize.close();
        }
    }
}
