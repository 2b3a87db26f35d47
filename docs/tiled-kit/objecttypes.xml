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
 <objecttype name="ceiling-up" color="#ff5a4e">
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="ceiling-down" color="#ff5a4e">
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
 <objecttype name="wind" color="#ff5a4e">
  <property name="towards" type="string" propertytype="wind towards" default="right"/>
  <property name="speed" type="float" default="10"/>
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="spikes" color="#ff5a4e">
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="lava" color="#ff5a4e">
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="rising-lava" color="#ff5a4e">
  <property name="speed" type="float" default="1.5"/>
  <property name="height" type="float" default="20"/>
  <property name="channel" type="string" default="none"/>
  <property name="chases" type="bool" default="true"/>
  <property name="lead" type="float" default="5"/>
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="crumble" color="#ff5a4e">
  <property name="delay" type="float" default="0.55"/>
  <property name="returns" type="float" default="2.5"/>
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="breakable" color="#ff5a4e">
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="prize-block" color="#ff5a4e">
  <property name="prize" type="string" propertytype="prize-block prize" default="coin"/>
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="beat-red" color="#ff5a4e">
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="beat-blue" color="#ff5a4e">
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="conveyor-right" color="#ff5a4e">
  <property name="speed" type="float" default="4"/>
  <property name="channel" type="string" default="none"/>
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="conveyor-left" color="#ff5a4e">
  <property name="speed" type="float" default="4"/>
  <property name="channel" type="string" default="none"/>
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="start" color="#ff5a4e">
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="flag" color="#ff5a4e">
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="secret-flag" color="#ff5a4e">
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="checkpoint" color="#ff5a4e">
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="sign" color="#ff5a4e">
  <property name="tint" type="color" default=""/>
  <property name="text" type="string" default=""/>
 </objecttype>
 <objecttype name="friend" color="#ff5a4e">
  <property name="look" type="string" propertytype="friend look" default="rabbit"/>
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
  <property name="colour" type="string" propertytype="key colour" default="plain"/>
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
  <property name="colour" type="string" propertytype="door colour" default="plain"/>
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
  <property name="channel" type="string" default="none"/>
  <property name="powered" type="string" propertytype="mover powered" default="run"/>
  <property name="look" type="string" propertytype="mover look" default="deck"/>
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="lift" color="#ff5a4e">
  <property name="distance" type="float" default="4"/>
  <property name="speed" type="float" default="2.5"/>
  <property name="phase" type="float" default="0"/>
  <property name="channel" type="string" default="none"/>
  <property name="powered" type="string" propertytype="lift powered" default="run"/>
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="sound-zone" color="#ff5a4e">
  <property name="sound" type="string" propertytype="sound-zone sound" default="chime"/>
  <property name="music" type="string" propertytype="sound-zone music" default="same"/>
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="track" color="#ff5a4e">
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="saw" color="#ff5a4e">
  <property name="jam" type="float" default="3"/>
  <property name="speed" type="float" default="3"/>
  <property name="phase" type="float" default="0"/>
  <property name="backwards" type="bool" default="false"/>
  <property name="channel" type="string" default="none"/>
  <property name="powered" type="string" propertytype="saw powered" default="run"/>
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="zip-line" color="#ff5a4e">
  <property name="line" type="string" default="1"/>
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="rope" color="#ff5a4e">
  <property name="sway" type="float" default="0"/>
  <property name="phase" type="float" default="0"/>
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="barrel" color="#ff5a4e">
  <property name="aim" type="string" propertytype="barrel aim" default="up"/>
  <property name="range" type="float" default="6"/>
  <property name="turn" type="int" default="0"/>
  <property name="seconds" type="float" default="0.4"/>
  <property name="auto" type="bool" default="false"/>
  <property name="speed" type="float" default="3"/>
  <property name="phase" type="float" default="0"/>
  <property name="backwards" type="bool" default="false"/>
  <property name="channel" type="string" default="none"/>
  <property name="powered" type="string" propertytype="barrel powered" default="run"/>
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="doorway" color="#ff5a4e">
  <property name="pair" type="string" default="1"/>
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
  <property name="ahead" type="float" default="0"/>
  <property name="behind" type="float" default="0"/>
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="spiny" color="#ff5a4e">
  <property name="speed" type="float" default="2.5"/>
  <property name="facing" type="string" propertytype="spiny facing" default="left"/>
  <property name="ahead" type="float" default="0"/>
  <property name="behind" type="float" default="0"/>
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
 <objecttype name="guard" color="#ff5a4e">
  <property name="speed" type="float" default="1.5"/>
  <property name="facing" type="string" propertytype="guard facing" default="left"/>
  <property name="ahead" type="float" default="0"/>
  <property name="behind" type="float" default="0"/>
  <property name="range" type="float" default="7"/>
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="thief" color="#ff5a4e">
  <property name="speed" type="float" default="6.5"/>
  <property name="range" type="float" default="6"/>
  <property name="seconds" type="float" default="10"/>
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="crawler" color="#ff5a4e">
  <property name="speed" type="float" default="2.2"/>
  <property name="facing" type="string" propertytype="crawler facing" default="left"/>
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="dropper" color="#ff5a4e">
  <property name="range" type="float" default="1.5"/>
  <property name="seconds" type="float" default="1.2"/>
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="swimmer" color="#ff5a4e">
  <property name="speed" type="float" default="2"/>
  <property name="facing" type="string" propertytype="swimmer facing" default="left"/>
  <property name="range" type="float" default="3.5"/>
  <property name="leap" type="float" default="2.5"/>
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="spook" color="#ff5a4e">
  <property name="speed" type="float" default="3.5"/>
  <property name="range" type="float" default="10"/>
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="bull" color="#ff5a4e">
  <property name="speed" type="float" default="1.2"/>
  <property name="facing" type="string" propertytype="bull facing" default="left"/>
  <property name="ahead" type="float" default="0"/>
  <property name="behind" type="float" default="0"/>
  <property name="gallop" type="float" default="10.5"/>
  <property name="range" type="float" default="12"/>
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="turtle" color="#ff5a4e">
  <property name="speed" type="float" default="1.5"/>
  <property name="facing" type="string" propertytype="turtle facing" default="left"/>
  <property name="ahead" type="float" default="0"/>
  <property name="behind" type="float" default="0"/>
  <property name="slide" type="float" default="12"/>
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="sheep" color="#ff5a4e">
  <property name="across" type="float" default="6"/>
  <property name="rise" type="float" default="0"/>
  <property name="speed" type="float" default="2"/>
  <property name="phase" type="float" default="0.25"/>
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="blower" color="#ff5a4e">
  <property name="aim" type="string" propertytype="blower aim" default="left"/>
  <property name="range" type="int" default="8"/>
  <property name="seconds" type="float" default="2.5"/>
  <property name="rest" type="float" default="1"/>
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="bomb" color="#ff5a4e">
  <property name="speed" type="float" default="1.5"/>
  <property name="facing" type="string" propertytype="bomb facing" default="left"/>
  <property name="ahead" type="float" default="0"/>
  <property name="behind" type="float" default="0"/>
  <property name="seconds" type="float" default="2.5"/>
  <property name="range" type="float" default="2"/>
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="mimic" color="#ff5a4e">
  <property name="mirror" type="bool" default="true"/>
  <property name="range" type="float" default="12"/>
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
 <objecttype name="cuckoo" color="#ff5a4e">
  <property name="tint" type="color" default=""/>
 </objecttype>
 <objecttype name="dragon" color="#ff5a4e">
  <property name="tint" type="color" default=""/>
 </objecttype>
</objecttypes>
