package org.fase.analysis.runtime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Numbers objects in the order they are first seen. Unlike a HashMap it makes no object for an entry and stores
 * references only in order, which spares the garbage collector most of its work when there are millions.
 */
public final class Numbering<T> {
    private static final int MULTIPLIER = 0x9E3779B9;

    private final List<T> items = new ArrayList<>();
    private long[] slots = HashSlots.empty();

    public int size() {
        return items.size();
    }

    public T get(int number) {
        return items.get(number);
    }

    public List<T> items() {
        return Collections.unmodifiableList(items);
    }

    /** The number of an equal item, or {@link HashSlots#ABSENT}. */
    public int find(T item) {
        return HashSlots.number(slots[slotOf(item, item.hashCode() * MULTIPLIER)]);
    }

    /** The number of an equal item, which is this one if there was none. */
    public int add(T item) {
        int hash = item.hashCode() * MULTIPLIER;
        int slot = slotOf(item, hash);
        if (slots[slot] != 0) {
            return HashSlots.number(slots[slot]);
        }
        items.add(item);
        slots[slot] = HashSlots.entry(hash, items.size() - 1);
        slots = HashSlots.withRoom(slots, items.size());
        return items.size() - 1;
    }

    private int slotOf(T item, int hash) {
        int slot = HashSlots.start(slots, hash);
        while (slots[slot] != 0
                && !(HashSlots.hash(slots[slot]) == hash
                        && items.get(HashSlots.number(slots[slot])).equals(item))) {
            slot = HashSlots.next(slots, slot);
        }
        return slot;
    }
}
