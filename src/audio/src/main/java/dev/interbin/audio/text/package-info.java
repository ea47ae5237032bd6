/** Reads text: its encoding, its numbers, and tables of samples from oscilloscopes and loggers. */
package dev.interbin.audio.text;
