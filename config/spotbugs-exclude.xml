<?xml version="1.0" encoding="UTF-8"?>
<FindBugsFilter xmlns="https://github.com/spotbugs/filter/3.0.0">
  <!-- Only the hand-written source is checked. -->
  <Match><Source name="~.*[/\\](src|xtend)-gen[/\\].*"/></Match>
</FindBugsFilter>
