package org.fase.analysis.graph.io;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.fase.analysis.graph.StateTerms;
import org.fase.analysis.result.StateKey;

/**
 * The terms of a file's states. As plain text they would take many times the memory of the graph; neighbours are so
 * alike that deflating them in blocks leaves a few bytes each.
 */
final class CompressedTerms implements StateTerms {
    private static final int BLOCK_SIZE = 128;
    /** XML cannot hold this character, so no term has it. */
    private static final String SEPARATOR = "\0";

    private final List<byte[]> blocks = new ArrayList<>();
    private final List<String> unfinished = new ArrayList<>();
    private int inflatedIndex = -1;
    private String[] inflated;

    /** Tells this file from others, whose states have other numbers. */
    private long checksum = 1;

    synchronized void add(String term) {
        checksum = 31 * checksum + term.hashCode();
        unfinished.add(term);
        if (unfinished.size() == BLOCK_SIZE) {
            blocks.add(deflate(String.join(SEPARATOR, unfinished)));
            unfinished.clear();
        }
    }

    @Override
    public synchronized String term(int state) {
        int block = state / BLOCK_SIZE;
        if (block == blocks.size()) {
            return unfinished.get(state % BLOCK_SIZE);
        }
        if (block != inflatedIndex) {
            inflated = inflate(blocks.get(block)).split(SEPARATOR, -1);
            inflatedIndex = block;
        }
        return inflated[state % BLOCK_SIZE];
    }

    @Override
    public synchronized Optional<StateKey> key(int state) {
        return Optional.of(StateKey.ofSaved(checksum, state));
    }

    private static byte[] deflate(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream out = new DeflaterOutputStream(bytes, deflater)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            deflater.end();
        }
        return bytes.toByteArray();
    }

    private static String inflate(byte[] block) {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(block))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
