<?xml version="1.0" encoding="UTF-8"?>
<!-- Below the editor area, which holds the graph: the first path is the one that NetBeans gives that area. -->
<mode version="2.4">
  <name unique="interdictionmode"/>
  <kind type="view"/>
  <state type="joined"/>
  <constraints>
    <path orientation="horizontal" number="60" weight="0.7"/>
    <path orientation="vertical" number="70" weight="0.33"/>
  </constraints>
  <empty-behavior permanent="true"/>
</mode>
