# yaml-language-server: $schema=../schema/series.json
format: 1
title: {ja: 床梁の継手（評価済みの値）, en: Floor beam splice from evaluated values}
simulated: true
kind: joint
alpha: 0.95
specimens: {include: floor_joint.csv}
