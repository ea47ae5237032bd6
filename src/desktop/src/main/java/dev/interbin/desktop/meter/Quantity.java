package dev.interbin.desktop.meter;

/**
 * One of the meter's figures, as text.
 *
 * @param name what it is
 * @param value its number, or a dash
 * @param unit what follows that
 * @param note the value in another unit, or what it refers to
 */
record Quantity(String name, String value, String unit, String note) {
    static final Quantity BLANK = new Quantity("", "", "", "");

    String withUnit() {
        return value.equals("–") ? value : value + " " + unit;
    }
}
