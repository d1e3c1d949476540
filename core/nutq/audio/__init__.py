"""Encoding, streaming and playing chunks of speech."""

from nutq.audio.files import encode_audio, save_audio
from nutq.audio.playback import play
from nutq.audio.resampling import Chunk
from nutq.audio.streams import encoded_stream, pcm_stream, wav_header

__all__ = ["Chunk", "encode_audio", "encoded_stream", "pcm_stream", "play", "save_audio", "wav_header"]
