package dev.interbin.formats.midi;

import dev.interbin.analysis.table.ChannelRow;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.engine.music.PlayedNote;
import dev.interbin.engine.music.Tuning;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MetaMessage;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;

/**
 * Collects notes as a standard MIDI file, with a track for each recording and channel. A tick is a millisecond, at 120
 * beats a minute. Each key is the nearest at sounding pitch, ignoring transposition; cents and vibrato are not kept.
 */
public final class NoteMidi {
    private static final int TICKS_PER_BEAT = 500;
    private static final byte[] MICROSECONDS_PER_BEAT = {0x07, (byte) 0xA1, 0x20};
    private static final int TRACK_NAME = 0x03;
    private static final int TEMPO = 0x51;
    private static final int DRUM_CHANNEL = 9;
    private static final int MAX_DATA_VALUE = 127;

    /** General MIDI takes 40·log₁₀(velocity/127) as the level. */
    private static final double DB_PER_DECADE = 40;

    /** The level that maps to velocity 127. It is below 0 dBFS because recordings rarely reach full scale. */
    private static final double LOUDEST_DBFS = -12;

    private final Tuning tuning;
    private final Sequence sequence;

    public NoteMidi(Tuning tuning) {
        this.tuning = tuning.withTransposition(0);
        try {
            sequence = new Sequence(Sequence.PPQ, TICKS_PER_BEAT);
        } catch (InvalidMidiDataException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Adds a track for each of a recording's channels, with its notes. */
    public void add(String name, List<ChannelChoice> channels, List<ChannelRow<PlayedNote>> notes) {
        for (ChannelChoice channel : channels) {
            try {
                addTrack(
                        name + (channel.number() > 0 ? ", channel " + channel : ""),
                        notes.stream()
                                .filter(row -> row.channel().equals(channel))
                                .map(ChannelRow::value)
                                .toList());
            } catch (InvalidMidiDataException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    private void addTrack(String name, List<PlayedNote> notes) throws InvalidMidiDataException {
        int number = sequence.getTracks().length;
        int channel = number % 15 < DRUM_CHANNEL ? number % 15 : number % 15 + 1;
        javax.sound.midi.Track track = sequence.createTrack();
        byte[] text = name.getBytes(StandardCharsets.UTF_8);
        track.add(new MidiEvent(new MetaMessage(TRACK_NAME, text, text.length), 0));
        if (number == 0) {
            track.add(new MidiEvent(new MetaMessage(TEMPO, MICROSECONDS_PER_BEAT, MICROSECONDS_PER_BEAT.length), 0));
        }
        for (PlayedNote note : notes) {
            int key = Math.max(
                    0,
                    Math.min(
                            MAX_DATA_VALUE,
                            tuning.nearestNote(note.frequencyHz()).midi()));
            int velocity = (int) Math.max(
                    1,
                    Math.min(
                            MAX_DATA_VALUE,
                            MAX_DATA_VALUE * Math.pow(10, (note.levelDbfs() - LOUDEST_DBFS) / DB_PER_DECADE)));
            track.add(new MidiEvent(
                    new ShortMessage(ShortMessage.NOTE_ON, channel, key, velocity),
                    Math.round(1000 * note.startSeconds())));
            track.add(new MidiEvent(
                    new ShortMessage(ShortMessage.NOTE_OFF, channel, key, 0), Math.round(1000 * note.endSeconds())));
        }
    }

    public void write(OutputStream out) throws IOException {
        MidiSystem.write(sequence, 1, out);
    }
}
