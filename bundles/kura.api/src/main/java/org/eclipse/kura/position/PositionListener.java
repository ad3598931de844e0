package org.eclipse.kura.position;

public interface PositionListener {
  void newNmeaSentence(String nmeaSentence);
}
