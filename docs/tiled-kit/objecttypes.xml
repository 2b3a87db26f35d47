<?xml version="1.0" encoding="UTF-8"?>
<objecttypes>
 <objecttype name="ground" color="#ff5a4e">
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="platform" color="#ff5a4e">
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="slope-up" color="#ff5a4e">
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="slope-down" color="#ff5a4e">
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="ice" color="#ff5a4e">
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="metal" color="#ff5a4e">
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="ladder" color="#ff5a4e">
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="water" color="#ff5a4e">
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="updraft" color="#ff5a4e">
  <property name="speed" type="float" default="10"/>
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="spikes" color="#ff5a4e">
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="crumble" color="#ff5a4e">
  <property name="delay" type="float" default="0.55"/>
  <property name="returns" type="float" default="2.5"/>
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="beat-red" color="#ff5a4e">
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="beat-blue" color="#ff5a4e">
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="start" color="#ff5a4e">
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="flag" color="#ff5a4e">
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="checkpoint" color="#ff5a4e">
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="sign" color="#ff5a4e">
  <property name="tint" type="color" default=""/>
  <property name="text" type="string" default=""/>
 </objecttype>
 <objecttype name="coin" color="#ff5a4e">
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="gem" color="#ff5a4e">
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="key" color="#ff5a4e">
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="high-jump" color="#ff5a4e">
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="double-jump" color="#ff5a4e">
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="dash" color="#ff5a4e">
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="pennant" color="#ff5a4e">
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="switch" color="#ff5a4e">
  <property name="channel" type="string" default="1"/>
  <property name="seconds" type="float" default="0"/>
  <property name="toggles" type="bool" default="false"/>
  <property name="optional" type="bool" default="false"/>
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="plate" color="#ff5a4e">
  <property name="channel" type="string" default="1"/>
  <property name="seconds" type="float" default="0"/>
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="gate" color="#ff5a4e">
  <property name="channel" type="string" default="1"/>
  <property name="needs" type="string" propertytype="gate needs" default="any"/>
  <property name="inverted" type="bool" default="false"/>
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="door" color="#ff5a4e">
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="spring" color="#ff5a4e">
  <property name="height" type="float" default="6.5"/>
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="mover" color="#ff5a4e">
  <property name="distance" type="float" default="4"/>
  <property name="speed" type="float" default="2.5"/>
  <property name="phase" type="float" default="0"/>
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="lift" color="#ff5a4e">
  <property name="distance" type="float" default="4"/>
  <property name="speed" type="float" default="2.5"/>
  <property name="phase" type="float" default="0"/>
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="sound-zone" color="#ff5a4e">
  <property name="sound" type="string" propertytype="sound-zone sound" default="chime"/>
  <property name="music" type="string" propertytype="sound-zone music" default="same"/>
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="crate" color="#ff5a4e">
  <property name="mass" type="float" default="1"/>
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="boulder" color="#ff5a4e">
  <property name="mass" type="float" default="4"/>
  <property name="trigger" type="float" default="0"/>
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="seesaw" color="#ff5a4e">
  <property name="length" type="float" default="5"/>
  <property name="tilt" type="float" default="24"/>
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="bridge" color="#ff5a4e">
  <property name="sag" type="float" default="0.7"/>
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="cactus" color="#ff5a4e">
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="walker" color="#ff5a4e">
  <property name="speed" type="float" default="2"/>
  <property name="facing" type="string" propertytype="walker facing" default="left"/>
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="spiny" color="#ff5a4e">
  <property name="speed" type="float" default="2.5"/>
  <property name="facing" type="string" propertytype="spiny facing" default="left"/>
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="charger" color="#ff5a4e">
  <property name="speed" type="float" default="9.5"/>
  <property name="range" type="float" default="7"/>
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="hopper" color="#ff5a4e">
  <property name="height" type="float" default="2.8"/>
  <property name="distance" type="float" default="3"/>
  <property name="range" type="float" default="8"/>
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="flyer" color="#ff5a4e">
  <property name="across" type="float" default="3"/>
  <property name="rise" type="float" default="0"/>
  <property name="speed" type="float" default="2"/>
  <property name="phase" type="float" default="0.25"/>
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="shooter" color="#ff5a4e">
  <property name="speed" type="float" default="6.5"/>
  <property name="range" type="float" default="10"/>
  <property name="rest" type="float" default="1"/>
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="diver" color="#ff5a4e">
  <property name="speed" type="float" default="10"/>
  <property name="range" type="float" default="5"/>
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="boar-king" color="#ff5a4e">
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="toad-king" color="#ff5a4e">
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="emperor" color="#ff5a4e">
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="storm-bird" color="#ff5a4e">
  <property name="tint" type="color" default=""/>
 </objecttype>
</objecttypes>
