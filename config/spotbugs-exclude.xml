<?xml version="1.0" encoding="UTF-8"?>
<FindBugsFilter xmlns="https://github.com/spotbugs/filter/3.0.0">
  <!-- Internal classes share their large arrays, models and widgets on purpose. The supported API may not. -->
  <Match>
    <Bug pattern="EI_EXPOSE_REP,EI_EXPOSE_REP2,MS_EXPOSE_REP"/>
    <Not><Package name="~org\.fase\.analysis(\.(control|result))?"/></Not>
  </Match>

  <!-- A witness holds its steps in lists of its own kind, which cannot be changed. -->
  <Match><Bug pattern="EI_EXPOSE_REP"/><Class name="org.fase.analysis.result.Witness"/></Match>

  <!-- One thread analyses with the terms. Others come only after it has finished, and then hold the lock. -->
  <Match>
    <Bug pattern="AT_NONATOMIC_OPERATIONS_ON_SHARED_VARIABLE,AT_STALE_THREAD_WRITE_OF_PRIMITIVE,IS2_INCONSISTENT_SYNC"/>
    <Class name="org.fase.analysis.semantics.term.Terms"/>
  </Match>

  <!-- Garbage must not count as used memory when an analysis decides to give up. -->
  <Match><Bug pattern="DM_GC"/><Class name="org.fase.analysis.runtime.Memory"/></Match>

  <!-- A round is assigned before the worker threads are handed it, and that hand-over publishes the fields. -->
  <Match><Bug pattern="AT_STALE_THREAD_WRITE_OF_PRIMITIVE"/><Class name="org.fase.analysis.semantics.explore.Round"/></Match>

  <!-- Files that FASE writes have the same line ends on every system. -->
  <Match><Bug pattern="VA_FORMAT_STRING_USES_NEWLINE"/></Match>
</FindBugsFilter>
