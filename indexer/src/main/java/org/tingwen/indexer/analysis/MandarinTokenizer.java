package org.tingwen.indexer.analysis;

import java.io.IOException;
import java.io.StringWriter;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.util.AttributeFactory;
import org.tingwen.mandarin.text.Mandarin;

/** Emits one field's terms. It reads all of its input first, since readings depend on context. */
final class MandarinTokenizer extends Tokenizer {
  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
  private final OffsetAttribute offsets = addAttribute(OffsetAttribute.class);
  private final PositionIncrementAttribute increment =
      addAttribute(PositionIncrementAttribute.class);
  private final Field field;
  private final Mandarin mandarin;
  private Iterator<Occurrence> remaining = Collections.emptyIterator();

  private int length;

  MandarinTokenizer(AttributeFactory attributes, Field field, Mandarin mandarin) {
    super(attributes);
    this.field = field;
    this.mandarin = mandarin;
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    StringWriter text = new StringWriter();
    input.transferTo(text);
    length = text.getBuffer().length();
    remaining =
        TermCollector.collect(text.toString(), mandarin).getOrDefault(field, List.of()).iterator();
  }

  @Override
  public boolean incrementToken() {
    if (!remaining.hasNext()) {
      return false;
    }
    clearAttributes();
    Occurrence next = remaining.next();
    term.append(next.term());
    offsets.setOffset(correctOffset(next.start()), correctOffset(next.end()));
    increment.setPositionIncrement(next.otherReading() ? 0 : 1);
    return true;
  }

  @Override
  public void end() throws IOException {
    super.end();
    offsets.setOffset(correctOffset(length), correctOffset(length));
  }
}
