package dev.interbin.desktop.meter;

/**
 * One of the meter's figures, as text.
 *
 * @param name what it is
 * @param value its number, or a dash
 * @param unit what follows that
 * @param note the same in other terms, or how sure it is
 */
record Quantity(String name, String value, String unit, String note) {
    static final Quantity BLANK = new Quantity("", "", "", "");

    String withUnit() {
        return value.equals("–") ? value : value + " " + unit;
    }
}
