"""Rivets and riveted joints."""
