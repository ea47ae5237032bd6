/**
 * Compares a sound with its reference: their alignment and difference, the frequency response from one to the other, and
 * a room's reverberation. Each has a table for the command line, and a reading with what the window draws.
 */
package dev.interbin.analysis.compare;
